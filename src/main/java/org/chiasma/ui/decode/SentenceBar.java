package org.chiasma.ui.decode;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.figure.layout.Words;
import org.chiasma.project.training.HoldOut;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.project.training.TrainSystem;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** The sentence to translate, picked or typed, with its translation and what a reader should know about it. */
final class SentenceBar extends VBox {
    private final Session session;
    private final DecodeModel model;
    private final TextField field = Panes.growing(new TextField());
    private final Label translation = Labels.wrapped("", "translation");
    private final Label reference = Panes.growing(Labels.styled("", "hint"));
    private final HBox notes = Panes.row();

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
        translation.setMaxHeight(48);
        translation.setMinHeight(Region.USE_COMPUTED_SIZE);
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setPrefSize(16, 16);
        spinner.setMinSize(16, 16);
        spinner.visibleProperty().bind(model.busy);
        getChildren().addAll(Panes.row(field, spinner), translation, Panes.row(reference, notes));
        getStyleClass().add("sentence-bar");
        setMinHeight(Region.USE_PREF_SIZE);
        Changes.on(this::showSentence, session.selection().pair(), session.state(), model.typed);
        Changes.on(this::showResult, model.ranking, model.desk.switchedOff());
    }

    private String picked() {
        return session.pair().map(pair -> String.join(" ", pair.source())).orElse("");
    }

    private void showSentence() {
        String text = model.typed.get().isEmpty() ? picked() : model.typed.get();
        if (!text.equals(field.getUserData())) {
            field.setUserData(text);
            field.setText(text);
            Labels.direct(field, Tokenization.SPACES.split(text));
        }
    }

    private void showResult() {
        Ranking ranking = model.ranking.get();
        notes.getChildren().clear();
        translation.setText("");
        reference.setText("");
        if (ranking == null) {
            return;
        }
        Decoded decoded = ranking.decoded();
        Labels.sentence(translation, ranking.chosen().words());
        Labels.tipOnDemand(translation, ranking.chosen().text());
        reference.setText(decoded.reference().isEmpty() ? "" : "Reference: " + Words.visible(decoded.reference()));
        Labels.tipOnDemand(reference, reference.getText());
        if (PostOrdering.isBeside(decoded.system().ini())) {
            notes.getChildren().add(Labels.rigid("Before post-ordering", "term-name"));
        }
        Map<String, Set<RuleKey>> off = IntStream.range(
                        0, decoded.decoder().tables().size())
                .mapToObj(table -> ProjectSystems.tableId(decoded.run(), table))
                .collect(Collectors.toMap(id -> id, model.desk.switchedOff().get()::of));
        int count = off.values().stream().mapToInt(Set::size).sum();
        int clauses = decoded.clauses().size();
        if (clauses > 1) {
            note(
                    "next-clause",
                    "Clause " + (decoded.clause() + 1) + " of " + clauses,
                    "The system translates each clause alone; go to the next",
                    () -> model.clause.set((decoded.clause() + 1) % clauses));
        }
        if (count > 0) {
            note(
                    "switch-on",
                    Wording.count(count, "rule") + " off: switch on",
                    "Use every rule of this system again",
                    () -> off.forEach((table, rules) -> model.desk.setOff(table, rules, false)));
        }
        Contents contents = session.contents();
        model.run()
                .filter(run -> TrainSystem.trainedOn(run, contents.corpusId()))
                .ifPresent(run -> describePair(TrainSystem.heldOut(
                        run, contents.corpusId(), contents.corpus().size())));
    }

    /** A system repeats the pairs that it was trained on, which teaches little. */
    private void describePair(Optional<HoldOut> split) {
        int pair = session.selection().pair().get();
        List<Integer> test = split.map(HoldOut::test).orElse(List.of());
        boolean tuned = split.isPresent() && split.get().dev().contains(pair);
        if (model.typed.get().isEmpty()) {
            notes.getChildren()
                    .add(
                            test.contains(pair)
                                    ? Labels.rigid("A test pair", "term-name")
                                    : Labels.rigid(tuned ? "Tuned on" : "Trained on", "caveat"));
        }
        if (!test.isEmpty()) {
            int next = test.stream().filter(other -> other > pair).findFirst().orElse(test.get(0));
            note(
                    "next-test-pair",
                    "Next test pair",
                    "A pair that the system has not seen",
                    () -> session.selection().show(next));
        }
    }

    private void note(String id, String text, String tip, Runnable action) {
        Hyperlink link = Buttons.describe(Buttons.link(text, action), id, tip);
        link.setMinWidth(Region.USE_PREF_SIZE);
        notes.getChildren().add(link);
    }
}
