package org.chiasma.figure.internal.metrics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.Datum;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.chart.ScatterChart.Point;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.metrics.internal.ThresholdSweep;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;

/** What the layers' models would score if links were chosen by their posteriors alone. */
final class ThresholdCards {
    private record Curve(AlignedLayer layer, Role role, ThresholdSweep sweep) {
        /** By threshold. */
        List<LinkCounts> counts() {
            return IntStream.range(0, ThresholdSweep.THRESHOLDS.size())
                    .mapToObj(sweep::counts)
                    .toList();
        }
    }

    private final AlignmentStudy study;
    private final List<Curve> curves;

    private ThresholdCards(AlignmentStudy study, List<Curve> curves) {
        this.study = study;
        this.curves = curves;
    }

    static Page page(String title, AlignmentStudy study, Workers workers, Progress progress) throws IOException {
        List<String> remarks = new ArrayList<>(study.remarks());
        List<Curve> curves = new ArrayList<>();
        int count = study.charted().size();
        for (int slot = 0; slot < count; slot++) {
            AlignedLayer layer = study.charted().get(slot);
            Optional<ThresholdSweep> sweep = layer.sweep(
                    study.truth(),
                    study.goldPairs(),
                    workers,
                    progress.part(slot / (double) count, (slot + 1.0) / count));
            if (sweep.isPresent()) {
                Curve curve = new Curve(layer, Role.layer(slot), sweep.get());
                curves.stream()
                        .filter(earlier -> earlier.counts().equals(curve.counts()))
                        .findFirst()
                        .ifPresent(twin -> remarks.add(layer.name() + " has the same curve as "
                                + twin.layer().name() + ", and hides it."));
                curves.add(curve);
            } else {
                remarks.add(layer.name() + " has a point but no curve: "
                        + (layer.history().isPresent() ? "its model has seen the gold." : "it has no model."));
            }
        }
        ThresholdCards cards = new ThresholdCards(study, curves);
        return new Page(title, remarks, List.of(cards.precisionAndRecall(), cards.byThreshold(), cards.best()));
    }

    private Card precisionAndRecall() {
        List<ScatterChart.Series> series = new ArrayList<>();
        for (Curve curve : curves) {
            series.add(seriesOf(
                    curve, (threshold, counts) -> point(counts, "", "threshold " + threshold + ", " + aer(counts))));
        }
        for (int slot = 0; slot < study.charted().size(); slot++) {
            AlignedLayer layer = study.charted().get(slot);
            LinkCounts counts = LinkCounts.of(study.truth(), layer.alignment());
            series.add(new ScatterChart.Series(
                    "", Role.layer(slot), List.of(point(counts, layer.name(), "its own links, " + aer(counts)))));
        }
        return Card.of(
                "precision-recall",
                "Precision against recall",
                "Each curve keeps the links whose posterior reaches a threshold, from 0.01 to 0.99. A labelled point is"
                        + " the layer's own links.",
                new ScatterChart("Recall", "Precision", series, ScatterChart.Guide.PATHS),
                datum -> datum.series() < curves.size()
                        ? evidence(datum)
                        : study.worstOf(study.charted().get(datum.series() - curves.size())));
    }

    private Card byThreshold() {
        LinkMeasure measure = study.measure();
        List<ScatterChart.Series> series = curves.stream()
                .map(curve -> seriesOf(
                        curve,
                        (threshold, counts) -> new Point(
                                threshold,
                                measure.isDefined(counts) ? measure.of(counts) : Double.NaN,
                                "",
                                Wording.count(counts.predicted(), "link"))))
                .toList();
        return Card.of(
                "by-threshold",
                measure.title() + " by threshold",
                "A point opens the pairs that are worst at its threshold.",
                new ScatterChart("posterior threshold", measure.title(), series, ScatterChart.Guide.PATHS),
                this::evidence);
    }

    private Card best() {
        List<List<Grid.Entry>> rows = new ArrayList<>();
        for (Curve curve : curves) {
            List<LinkCounts> counts = curve.counts();
            int best = counts.indexOf(Collections.min(counts, Comparator.comparingDouble(LinkCounts::aer)));
            Datum datum = new Datum(rows.size(), best);
            List<Grid.Entry> row = new ArrayList<>(List.of(
                    Grid.Entry.text(curve.layer().name()), Grid.Entry.number(ThresholdSweep.THRESHOLDS.get(best), 2)));
            Arrays.stream(LinkMeasure.values())
                    .forEach(measure -> row.add(Grid.Entry.number(measure.of(counts.get(best)), 1)));
            row.replaceAll(entry -> entry.opening(() -> evidence(datum)));
            row.add(Grid.Entry.number(
                            LinkMeasure.AER.of(
                                    LinkCounts.of(study.truth(), curve.layer().alignment())),
                            1)
                    .opening(() -> study.worstOf(curve.layer())));
            rows.add(row);
        }
        List<Grid.Column> columns =
                new ArrayList<>(List.of(Grid.Column.text("Layer"), Grid.Column.number("Threshold")));
        Arrays.stream(LinkMeasure.values()).forEach(measure -> columns.add(Grid.Column.number(measure.title())));
        columns.add(Grid.Column.number("AER of its own links"));
        return Card.of(
                        "best-threshold",
                        "The threshold with the lowest AER",
                        "It is picked on this gold, so expect a little less on other text.",
                        new Grid(columns, rows))
                .widened();
    }

    private static ScatterChart.Series seriesOf(Curve curve, BiFunction<Double, LinkCounts, Point> point) {
        return new ScatterChart.Series(
                curve.layer().name(),
                curve.role(),
                IntStream.range(0, ThresholdSweep.THRESHOLDS.size())
                        .mapToObj(step -> point.apply(
                                ThresholdSweep.THRESHOLDS.get(step),
                                curve.sweep().counts(step)))
                        .toList());
    }

    private static Point point(LinkCounts counts, String label, String note) {
        return new Point(
                LinkMeasure.RECALL.of(counts),
                counts.predicted() == 0 ? Double.NaN : LinkMeasure.PRECISION.of(counts),
                label,
                note);
    }

    private static String aer(LinkCounts counts) {
        return "AER " + Numbers.fixed(LinkMeasure.AER.of(counts), 1);
    }

    private Evidence evidence(Datum datum) {
        Curve curve = curves.get(datum.series());
        return Evidence.ranked(
                curve.layer().name() + " at threshold " + ThresholdSweep.THRESHOLDS.get(datum.item())
                        + ": the worst AER there first",
                List.of(curve.layer().name()),
                study.goldPairs(),
                index -> curve.sweep().counts(index, datum.item()).aer());
    }
}
