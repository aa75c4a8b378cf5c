package org.chiasma.ui.decode;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.chiasma.project.Run;
import org.chiasma.project.training.HoldOut;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.project.training.TrainSystem;
import org.chiasma.text.Scripts;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Step;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** What a reader should know about the sentence on show, and the ways on from it. Its links stay, and so does the focus. */
final class SentenceNotes extends HBox {
    private final Session session;
    private final DecodeModel model;
    private final Label unfinished = Labels.rigid("Before post-ordering", "term-name");
    private final Label standing = Labels.rigid("");
    private final Hyperlink cut =
            link("cut-words", "The sentence does not look tokenised; cut it into the words that the system knows");
    private final Hyperlink clause = link("next-clause", "The system translates each clause alone; go to the next");
    private final Hyperlink switchOn = link("switch-on", "Use every rule of this system again");
    private final Hyperlink nextTest = link("next-test-pair", "A pair that the system has not seen");

    /** Cutting a corpus up takes as long as the corpus is, so the last cut is kept with its system and corpus. */
    private Optional<HoldOut> split = Optional.empty();

    private List<String> splitFor = List.of();

    SentenceNotes(Session session, DecodeModel model) {
        super(8);
        this.session = session;
        this.model = model;
        setAlignment(Pos.TOP_RIGHT);
        setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(unfinished, cut, clause, switchOn, standing, nextTest);
        Changes.on(this::update, model.ranking, model.desk.switchedOff());
    }

    private void update() {
        Ranking ranking = model.ranking.get();
        setVisible(ranking != null);
        if (ranking == null) {
            return;
        }
        Decoded decoded = ranking.decoded();
        Panes.present(unfinished, PostOrdering.isBeside(decoded.system().ini()));
        offer(
                cut,
                model.typed.get().isEmpty() && needsCutting(decoded),
                "Cut into words",
                () -> model.typed.set(String.join(" ", decoded.sentence())));
        int clauses = decoded.clauses().size();
        offer(
                clause,
                clauses > 1,
                "Clause " + (decoded.clause() + 1) + " of " + clauses,
                () -> model.clause.set((decoded.clause() + 1) % clauses));
        Map<String, Set<RuleKey>> off = IntStream.range(
                        0, decoded.decoder().tables().size())
                .mapToObj(table -> ProjectSystems.tableId(decoded.run(), table))
                .collect(Collectors.toMap(id -> id, model.desk.switchedOff().get()::of));
        int count = off.values().stream().mapToInt(Set::size).sum();
        offer(
                switchOn,
                count > 0,
                Wording.count(count, "rule") + " off: switch on",
                () -> off.forEach((table, rules) -> model.desk.setOff(table, rules, false)));
        describePair();
    }

    private static boolean needsCutting(Decoded decoded) {
        return Scripts.suggest(decoded.sentence()) != Tokenization.SPACES
                && decoded.search().best().get(0).steps().stream().anyMatch(step -> step.kind() == Step.Kind.UNKNOWN);
    }

    /** A system repeats the pairs that it was trained on, which teaches little. */
    private void describePair() {
        Contents contents = session.contents();
        Optional<Run> trained = model.run().filter(run -> TrainSystem.trainedOn(run, contents.corpusId()));
        List<String> key = List.of(trained.map(Run::id).orElse(""), contents.corpusId());
        if (!key.equals(splitFor)) {
            splitFor = key;
            split = trained.flatMap(run -> TrainSystem.heldOut(
                    run, contents.corpusId(), contents.corpus().size()));
        }
        int pair = session.selection().pair().get();
        List<Integer> test = split.map(HoldOut::test).orElse(List.of());
        boolean tuned = split.isPresent() && split.get().dev().contains(pair);
        Panes.present(standing, trained.isPresent() && model.typed.get().isEmpty());
        standing.setText(test.contains(pair) ? "A test pair" : tuned ? "Tuned on" : "Trained on");
        standing.getStyleClass().setAll("label", test.contains(pair) ? "term-name" : "caveat");
        offer(
                nextTest,
                !test.isEmpty(),
                "Next test pair",
                () -> session.selection()
                        .show(test.stream()
                                .filter(other -> other > pair)
                                .findFirst()
                                .orElse(test.get(0))));
    }

    private static void offer(Hyperlink link, boolean offered, String text, Runnable action) {
        Panes.present(link, offered);
        link.setText(text);
        link.setOnAction(event -> action.run());
    }

    private static Hyperlink link(String id, String tip) {
        Hyperlink link = Buttons.describe(new Hyperlink(), id, tip);
        link.setMinWidth(USE_PREF_SIZE);
        return link;
    }
}
