package org.chiasma.ui.reorder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.syntax.Example;
import org.chiasma.figure.syntax.ParseComparison;
import org.chiasma.project.Failure;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.project.syntax.Parses;
import org.chiasma.project.syntax.internal.ParseAgreement;
import org.chiasma.syntax.AttachmentScore;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Vote;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The chosen parse against another, with UAS and LAS, or against the votes of the ensemble that made it. */
final class ParsesPage implements Page {
    private static final int FIRST_PAIRS = 20_000;
    private static final Picker.Item VOTES = new Picker.Item("votes", "The ensemble's votes");

    private final ReorderModel model;
    private final Session session;
    private final ParseActions actions;
    private final Consumer<Evidence> list;
    private final Runnable refresh;
    private final DrawingPane pane;
    private final Picker picker = new Picker("other-parse", "What to draw under the words", this::choose);
    private final HBox controls = Panes.row(Labels.rigid("Compare with", "hint"), picker.node());
    private final VBox scores = Panes.growing(new VBox(2));
    private final VBox content;
    private final BorderPane root = new BorderPane();
    private final Latest latest = new Latest(this::fail);
    private final Measuring<List<Parses>, ParseAgreement> measuring;
    private String chosen = "";
    private @Nullable Exportable exportable;

    ParsesPage(ReorderModel model, ParseActions actions, Consumer<Evidence> list, Runnable refresh) {
        this.model = model;
        this.session = model.session;
        this.actions = actions;
        this.list = list;
        this.pane = new DrawingPane("parses-figure", session.settings(), session.selection());
        this.measuring = new Measuring<>(session, "Comparing the parses", refresh);
        this.refresh = refresh;
        picker.node().setPrefWidth(220);
        scores.setId("attachment-scores");
        content = new VBox(pane, Panes.footer(scores));
    }

    Node controls() {
        return controls;
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(exportable);
    }

    @Override
    public void leave() {
        latest.cancel();
        measuring.stop();
    }

    @Override
    public void show(Setup setup, @Nullable Shown shown) {
        latest.cancel();
        List<ParseSource> others = model.sources(setup.side()).stream()
                .filter(source -> !source.equals(setup.parses().source()))
                .filter(source -> source.kind() != ParseSource.Kind.BUILT_IN
                        || model.language(setup.side()).isPresent())
                .toList();
        List<Picker.Item> items = new ArrayList<>(setup.parses().hasVotes() ? List.of(VOTES) : List.of());
        others.forEach(source -> items.add(new Picker.Item(source.id(), source.name())));
        String id = items.stream()
                .map(Picker.Item::id)
                .min(Comparator.comparing(each -> !each.equals(chosen)))
                .orElse("");
        picker.fill(items, id);
        controls.setDisable(items.isEmpty());
        Optional<Node> lack = items.isEmpty() ? Optional.of(nothingToCompare()) : Page.lack(shown, true, actions);
        if (lack.isPresent() || shown == null) {
            explain(lack.orElseThrow());
        } else {
            others.stream()
                    .filter(source -> source.id().equals(id))
                    .findFirst()
                    .ifPresentOrElse(
                            source -> model.shelf
                                    .get(source)
                                    .ifPresentOrElse(
                                            other -> compare(setup, shown, other),
                                            () -> model.shelf.load(source, latest, refresh)),
                            () -> showVotes(setup, shown));
        }
    }

    private void choose(String id) {
        chosen = id;
        refresh.run();
    }

    private Node nothingToCompare() {
        return new EmptyState(
                Feather.GIT_BRANCH,
                "Only one parse of this side",
                "This page draws two parses against each other and gives UAS and LAS, or shows how an ensemble voted.",
                actions.importButton(),
                actions.trainButton());
    }

    private void showVotes(Setup setup, Shown shown) {
        Parser parser = setup.parses().parser().orElseThrow();
        Function<Example, Drawing> drawing = example -> ParseComparison.ofVotes(
                setup.parses().source().name(),
                example,
                parser.votes(example.tree().forms()));
        latest.compute(progress -> parser.votes(shown.tree().forms()), votes -> {
            present(
                    setup,
                    shown,
                    ParseComparison.ofVotes(setup.parses().source().name(), shown.example(), votes),
                    drawing);
            TilePane members = new TilePane(18, 0);
            members.setTileAlignment(Pos.CENTER_LEFT);
            for (Vote vote : votes) {
                double uas = AttachmentScore.of(shown.tree(), vote.tree()).uas();
                members.getChildren().add(Labels.rigid(vote.member() + ": " + Labels.percent(uas), "hint"));
            }
            scores.getChildren().setAll(Labels.wrapped("Each member's UAS against this tree", "score-main"), members);
        });
    }

    private void compare(Setup setup, Shown shown, Parses other) {
        Parses reference = setup.parses();
        int pair = shown.pair();
        latest.compute(progress -> drawn(setup, other, pair), drawing -> {
            exportable = new Exportable(
                    "parses", Look.Form.ROWS, pair, setup.corpus().size(), index -> drawn(setup, other, index));
            drawing.ifPresentOrElse(
                    now -> present(shown, now),
                    () -> explain(new EmptyState(
                            Feather.GIT_BRANCH,
                            "Only one parse of this sentence",
                            (pair < reference.covered() ? other : reference)
                                            .source()
                                            .name() + " covers the first "
                                    + Wording.count(Math.min(reference.covered(), other.covered()), "pair") + ".")));
        });
        scores.getChildren()
                .setAll(measuring
                        .of(
                                List.of(reference, other),
                                progress ->
                                        ParseAgreement.of(reference, other, FIRST_PAIRS, Workers.available(), progress))
                        .map(agreement -> totals(reference, other, agreement))
                        .orElseGet(() -> List.of(Labels.hint(
                                measuring.isRunning()
                                        ? "Comparing all the pairs..."
                                        : "The comparison of all the pairs was stopped."))));
    }

    private static Optional<Drawing> drawn(Setup setup, Parses other, int pair) {
        if (pair >= Math.min(setup.parses().covered(), other.covered())
                || other.sentences().length(pair) == 0) {
            return Optional.empty();
        }
        return Optional.of(ParseComparison.of(
                setup.parses().source().name(),
                setup.example(pair),
                other.source().name(),
                other.tree(pair)));
    }

    private List<Node> totals(Parses reference, Parses other, ParseAgreement agreement) {
        AttachmentScore total = agreement.total();
        List<Integer> differing = agreement.worstFirst();
        Hyperlink worst = Buttons.link(
                "List the " + Labels.number(differing.size()) + " that differ",
                () -> list.accept(Evidence.ranked(
                        "Lowest LAS of " + other.source().name(), List.of(), differing, place -> -place)));
        worst.setId("list-differing");
        worst.setDisable(differing.isEmpty());
        HBox line = Panes.row(
                Labels.rigid(
                        "UAS " + Labels.percent(total.uas()) + "   LAS " + Labels.percent(total.las()), "score-main"),
                Labels.styled(
                        "on " + Wording.count(agreement.sentences().size(), "sentence") + ", punctuation included",
                        "hint"),
                Panes.spring(),
                worst,
                Buttons.link(
                        "Export the table...",
                        () -> TableDialog.show(root.getScene().getWindow(), session, "attachment", agreement.table())));
        boolean sample =
                Stream.of(reference, other).anyMatch(parses -> parses.source().kind() == ParseSource.Kind.SAMPLE);
        return sample
                ? List.of(
                        line,
                        Labels.wrapped(
                                "The built-in parsers were made with these trees, as is any trained on the sample: they score lower on new text.",
                                "caveat"))
                : List.of(line);
    }

    private void present(Setup setup, Shown shown, Drawing now, Function<Example, Drawing> other) {
        exportable = Exports.of("votes", setup, shown, now, other);
        present(shown, now);
    }

    private void present(Shown shown, Drawing now) {
        root.setCenter(content);
        pane.show(now, shown.example().pair(), Look.Form.ROWS);
    }

    private void explain(Node reason) {
        exportable = null;
        root.setCenter(reason);
    }

    private void fail(Throwable failure) {
        explain(new EmptyState(
                Feather.ALERT_TRIANGLE,
                "The other parses cannot be read",
                Failure.of(failure).diagnostic().message()));
    }
}
