package org.chiasma.ui.decode;

import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.Tokenization;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.MixedText;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** The sentence to translate, picked or typed, with its translation and what a reader should know about it. */
final class SentenceBar extends VBox {
    /** A translation of more letters is set smaller. */
    private static final int LONG_TEXT = 70;

    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Session session;
    private final DecodeModel model;
    private final TextField field = Panes.growing(new TextField());
    private final Label translation = Labels.wrapped("", "translation");
    private final Label reference = Panes.growing(Labels.styled("", "hint"));

    SentenceBar(Session session, DecodeModel model) {
        super(4);
        this.session = session;
        this.model = model;
        Buttons.describe(field, "sentence", "Type a sentence and press Enter, or pick one from the list")
                .setAccessibleText("Sentence to translate");
        field.setPromptText("A sentence to translate");
        field.setOnAction(event -> model.typed.set(
                field.getText().equals(picked()) ? "" : field.getText().strip()));
        translation.setId("translation");
        translation.setMaxHeight(62);
        translation.setMinHeight(Region.USE_COMPUTED_SIZE);
        getChildren()
                .addAll(
                        Panes.row(field, spinner(model.busy)),
                        translation,
                        Panes.row(reference, new SentenceNotes(session, model)));
        getStyleClass().add("sentence-bar");
        setMinHeight(Region.USE_PREF_SIZE);
        Changes.on(this::showSentence, session.selection().pair(), session.state(), model.typed);
        Changes.on(this::showResult, model.ranking);
    }

    /** Turns while something is being worked out. */
    static ProgressIndicator spinner(BooleanProperty busy) {
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setPrefSize(16, 16);
        spinner.setMinSize(16, 16);
        spinner.visibleProperty().bind(busy);
        return spinner;
    }

    private String picked() {
        return session.pair().map(pair -> String.join(" ", pair.source())).orElse("");
    }

    private void showSentence() {
        String text = model.typed.get().isEmpty() ? picked() : model.typed.get();
        if (!text.equals(field.getUserData())) {
            field.setUserData(text);
            // Setting the text that was just typed would send the caret to its start.
            if (!text.equals(field.getText())) {
                field.setText(text);
            }
            Labels.direct(field, Tokenization.SPACES.split(text));
        }
    }

    private void showResult() {
        Ranking ranking = model.ranking.get();

        translation.setText("");
        reference.setText("");
        if (ranking == null) {
            return;
        }
        Decoded decoded = ranking.decoded();
        Labels.sentence(translation, ranking.chosen().words());
        translation.pseudoClassStateChanged(LONG, translation.getText().length() > LONG_TEXT);
        Labels.tipOnDemand(translation, ranking.chosen().text());
        MixedText.show(
                reference,
                decoded.reference().isEmpty()
                        ? ""
                        : "Reference: " + Words.embedded(Words.visible(decoded.reference())));
        Labels.tipOnDemand(reference, String.join(" ", decoded.reference()));
    }
}
