package org.chiasma.ui.reorder;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.chart.Datum;
import org.chiasma.figure.chart.Histogram;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.figure.syntax.TauFigures;
import org.chiasma.figure.table.Table;
import org.chiasma.project.syntax.internal.TauSurvey;
import org.chiasma.reorder.TauReport;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.ChartPane;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.dialog.TrainDialog;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Kendall's tau over the corpus: the methods compared, histograms, the worst sentences, and what each rule and switch does. */
final class CorpusPage implements Page {
    private static final int FIRST_PAIRS = 20_000;
    private static final int WORST_SHOWN = 5;

    private record Request(Setup setup, int limit) {}

    private final Session session;
    private final ParseActions actions;
    private final Consumer<Evidence> list;
    private final IntConsumer open;
    private final Measuring<Request, TauSurvey> measuring;
    private final ChartPane chart;
    private final BorderPane root = new BorderPane();
    private @Nullable Setup setup;
    private @Nullable TauSurvey survey;
    private int limit = FIRST_PAIRS;

    /** Takes how to list some pairs, and how to open one. */
    CorpusPage(Session session, ParseActions actions, Consumer<Evidence> list, IntConsumer open) {
        this.session = session;
        this.actions = actions;
        this.list = list;
        this.open = open;
        this.measuring = new Measuring<>(session, "Measuring Kendall's tau", this::update);
        this.chart = Panes.growing(new ChartPane(session.settings()));
        chart.setId("tau-chart");
        chart.onPick(this::listBar);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(survey)
                .map(shown -> Exportable.single("tau", Look.Form.MATRIX, TauFigures.histogram(shown.entries())));
    }

    @Override
    public void leave() {
        measuring.stop();
    }

    @Override
    public void show(Setup next, @Nullable Shown shown) {
        setup = next;
        update();
    }

    private void update() {
        Setup now = requireNonNull(setup);
        int pairs = limit;
        TauSurvey found = measuring
                .of(
                        new Request(now, pairs),
                        progress -> TauSurvey.of(
                                now.parses(), now.links(), now.methods(), pairs, Workers.available(), progress))
                .filter(result -> !result.reports().get(0).sentences().isEmpty())
                .orElse(null);
        if (found == null) {
            root.setCenter(nothing(now));
        } else if (!found.equals(survey)) {
            root.setCenter(content(now, found));
        }
        survey = found;
    }

    private Node nothing(Setup now) {
        String purpose =
                "Kendall's τ tells how nearly each sentence is in the order of its translation, from −1 for reversed to 1 for the same.";
        if (measuring.isRunning()) {
            return new EmptyState(Feather.BAR_CHART_2, "Measuring...", purpose);
        }
        if (now.parses().available() == 0) {
            return new EmptyState(
                    Feather.BAR_CHART_2,
                    "This side has no parses",
                    purpose,
                    actions.importButton(),
                    actions.trainButton());
        }
        if (now.links().size() == 0) {
            Button train = Buttons.primary(
                    "tau-train",
                    "Train aligners...",
                    "Align this corpus",
                    () -> TrainDialog.show(root.getScene().getWindow(), session));
            train.setDisable(session.project().isReadOnly());
            return new EmptyState(Feather.BAR_CHART_2, "No links to measure against", purpose, train);
        }
        return new EmptyState(
                Feather.BAR_CHART_2,
                "Nothing is measured",
                purpose + " It needs two linked words.",
                Buttons.primary("tau-measure", "Measure", "Reorder every linked pair", () -> {
                    measuring.forget();
                    update();
                }));
    }

    private Node content(Setup now, TauSurvey found) {
        TauReport report = found.reports().get(0);
        chart.show(TauFigures.histogram(found.entries()));
        HBox heading = Panes.row(Labels.styled(Wording.count(report.sentences().size(), "sentence"), "panel-title"));
        if (found.measured() < found.linked()) {
            heading.getChildren().add(Buttons.link("Measure all " + Labels.number(found.linked()), () -> {
                limit = Integer.MAX_VALUE;
                update();
            }));
        }
        heading.getChildren()
                .addAll(
                        Panes.spring(),
                        tableLink(
                                "tau-table", "Export the table...", "tau", () -> TauFigures.summary(found.entries())));
        VBox main = new VBox(heading, TauPanels.summary(found), chart, worst(now, found));
        main.getStyleClass().add("tau-page");
        return Panes.withSidePanel(
                main, TauPanels.contributions(found), session.settings().size("tau-panel", 250));
    }

    private Node worst(Setup now, TauSurvey found) {
        TauReport report = found.reports().get(0);
        Hyperlink all = Buttons.link(
                "List them all",
                () -> list.accept(
                        evidence("Lowest τ after " + found.entries().get(0).name(), report.sentences())));
        all.setId("list-worst");
        Node table = tableLink(
                "tau-sentences",
                "Export...",
                "tau-sentences",
                () -> TauFigures.sentences(report, now.parses().sentences()::words));
        VBox worst = new VBox(
                1,
                Panes.row(
                        Labels.heading("The worst sentences after "
                                + found.entries().get(0).name()),
                        Panes.spring(),
                        all,
                        table));
        for (TauReport.Sentence sentence :
                report.worstFirst().stream().limit(WORST_SHOWN).toList()) {
            Hyperlink words = Buttons.link(
                    Words.visible(now.parses().sentences().words(sentence.index())),
                    () -> open.accept(sentence.index()));
            words.setWrapText(false);
            words.setId("worst-" + worst.getChildren().size());
            Label change = Labels.rigid(
                    TauFigures.text(sentence.before()) + " → " + TauFigures.text(sentence.after()), "hint");
            worst.getChildren()
                    .add(Panes.row(
                            Labels.styled(Integer.toString(sentence.index() + 1), "line-number"),
                            Panes.growing(words),
                            change));
        }
        return worst;
    }

    private Node tableLink(String id, String text, String name, Supplier<Table> table) {
        Hyperlink link =
                Buttons.link(text, () -> TableDialog.show(root.getScene().getWindow(), session, name, table.get()));
        link.setId(id);
        return link;
    }

    private void listBar(Datum datum) {
        TauSurvey found = requireNonNull(survey);
        Histogram histogram = TauFigures.histogram(found.entries());
        TauFigures.Entry entry = found.entries().get(Math.max(0, datum.series() - 1));
        String title = "τ " + histogram.bins().name(datum.item())
                + (datum.series() == 0 ? " in the original order" : " after " + entry.name());
        list.accept(evidence(
                title,
                Arrays.stream(histogram.members(datum))
                        .mapToObj(entry.report().sentences()::get)
                        .toList()));
    }

    private static Evidence evidence(String title, List<TauReport.Sentence> sentences) {
        List<TauReport.Sentence> ranked = new TauReport(sentences).worstFirst();
        return Evidence.ranked(
                title, List.of(), ranked.stream().map(TauReport.Sentence::index).toList(), place -> -place);
    }
}
