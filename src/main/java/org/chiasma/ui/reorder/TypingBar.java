package org.chiasma.ui.reorder;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The fields for a sentence of the user's own and its translation. */
final class TypingBar extends HBox {
    private final CustomTextField sentence = new CustomTextField();
    private final TextField translation = new TextField();
    private SentenceModel.Typed filled = SentenceModel.Typed.NOTHING;

    TypingBar(SentenceModel model) {
        super(8);
        Buttons.describe(
                sentence, "typed-sentence", "Japanese, English or Chinese, with or without spaces; Enter shows it");
        Buttons.describe(
                translation, "typed-translation", "Enter links it to the sentence with the corpus' trained aligner");
        sentence.setPromptText("Type a sentence and press Enter");
        sentence.setAccessibleText("A sentence of your own");
        translation.setPromptText("Its translation");
        translation.setAccessibleText("Its translation");
        sentence.setLeft(new FontIcon(Feather.TYPE));
        Button clear = Buttons.icon("clear-typed", Feather.X, "Back to the selected pair", () -> {
            sentence.clear();
            model.dropTyped();
        });
        clear.visibleProperty().bind(sentence.textProperty().isNotEmpty());
        sentence.setRight(clear);
        for (TextField field : List.of(sentence, translation)) {
            field.setOnAction(event -> model.type(sentence.getText(), translation.getText()));
            field.setMinWidth(60);
            Panes.growing(field);
        }
        getChildren().addAll(sentence, translation);
        setAlignment(Pos.CENTER_LEFT);
        Panes.growing(this);
        Changes.on(() -> follow(model.typed()), model.shown());
    }

    /** Leaves alone what the user is still typing. */
    private void follow(SentenceModel.Typed typed) {
        if (!typed.equals(filled)) {
            filled = typed;
            sentence.setText(typed.sentence());
            sentence.end();
            translation.setText(typed.translation());
        }
        Panes.present(translation, !typed.sentence().isEmpty());
    }
}
