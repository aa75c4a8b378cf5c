package org.chiasma.ui.itg;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import org.chiasma.align.Alignment;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.figure.layout.Look;
import org.chiasma.project.Layer;
import org.chiasma.project.aligning.BeamSweep;
import org.chiasma.text.Corpus;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.ChartPane;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Charts a grammar's error against its parsing time for several beam sizes, measured on request. */
final class BeamPage implements LayerPage {
    private final Session session;
    private final Map<String, BeamSweep> measured = new HashMap<>();
    private final Set<String> underWay = new HashSet<>();
    private final BorderPane root = new BorderPane();
    private final ChartPane chart;
    private @Nullable Layer layer;

    BeamPage(Session session) {
        this.session = session;
        this.chart = new ChartPane(session.settings());
        chart.setId("beam-chart");
        BorderPane.setMargin(chart, new Insets(16, 20, 8, 12));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(layer)
                .filter(shown -> measured.containsKey(shown.id()))
                .map(shown -> Exportable.single("beam-sizes", Look.Form.MATRIX, chartOf(shown)));
    }

    @Override
    public void show(Layer shown) {
        layer = shown;
        BeamSweep sweep = measured.get(shown.id());
        Button measure = Buttons.text(
                "measure",
                sweep == null ? "Measure" : "Measure again",
                "Parse up to 200 pairs at each beam size",
                () -> measure(shown));
        measure.setDisable(underWay.contains(shown.id()));
        if (sweep == null) {
            measure.getStyleClass().add(Styles.ACCENT);
            root.setBottom(null);
            root.setCenter(new EmptyState(
                    Feather.ACTIVITY,
                    underWay.contains(shown.id()) ? "Measuring..." : "What does a wider beam buy?",
                    "The same grammar parses up to 200 pairs with beams from 1 to 100, and the error is charted against the time.",
                    measure));
            return;
        }
        chart.show(chartOf(shown));
        root.setCenter(chart);
        root.setBottom(Panes.footer(
                Panes.growing(Labels.hint("Each point is labelled with its beam. Measured on "
                        + Wording.count(sweep.pairs(), sweep.againstGold() ? "gold pair" : "pair")
                        + ", on one thread.")),
                measure));
    }

    @Override
    public void leave() {
        layer = null;
    }

    private LineChart chartOf(Layer shown) {
        BeamSweep sweep = requireNonNull(measured.get(shown.id()));
        List<LineChart.Point> points = sweep.points().stream()
                .map(point ->
                        new LineChart.Point(point.milliseconds(), 100 * point.aer(), Integer.toString(point.beam())))
                .toList();
        return new LineChart(
                "processor time for a pair (ms)",
                sweep.againstGold() ? "AER" : "AER against the widest beam",
                List.of(new LineChart.Series(shown.name(), points)),
                false);
    }

    private void measure(Layer of) {
        Corpus corpus = session.contents().corpus();
        Alignment gold = Optional.ofNullable(session.compared().gold())
                .map(Layer::alignment)
                .orElse(Alignment.EMPTY);
        BackgroundTask<BeamSweep> task = new BackgroundTask<>(
                "Measuring beams",
                progress -> BeamSweep.measure(session.models().of(of), corpus, gold, progress));
        Runnable ended = () -> {
            underWay.remove(of.id());
            Optional.ofNullable(layer).ifPresent(this::show);
        };
        task.setOnCancelled(event -> ended.run());
        underWay.add(of.id());
        show(of);
        session.tasks()
                .queue(
                        task,
                        sweep -> {
                            measured.put(of.id(), sweep);
                            ended.run();
                        },
                        failure -> {
                            session.messages().error("The beams could not be measured", failure);
                            ended.run();
                        });
    }
}
