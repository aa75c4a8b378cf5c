package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.text.internal.Wording;

/** A point for each sentence, or for an even sample of many. A point leads to all the sentences that lie on it. */
record SentenceScatter(List<Integer> pairs, IntToDoubleFunction x, IntToDoubleFunction y) {
    private static final int MOST_POINTS = 2000;

    /** Leaves out the sentences whose x or y is NaN. */
    Card card(String id, String title, String note, ScatterChart axes, List<String> systems) {
        int[] known = IntStream.range(0, pairs.size())
                .filter(index -> !Double.isNaN(x.applyAsDouble(index) + y.applyAsDouble(index)))
                .toArray();
        int count = Math.min(MOST_POINTS, known.length);
        List<Integer> shown = new ArrayList<>();
        List<ScatterChart.Point> points = new ArrayList<>();
        for (int step = 0; step < count; step++) {
            int index = known[(int) ((long) step * known.length / count)];
            shown.add(pairs.get(index));
            points.add(new ScatterChart.Point(
                    x.applyAsDouble(index), y.applyAsDouble(index), "", "sentence " + (pairs.get(index) + 1)));
        }
        return Card.of(
                id,
                title,
                note
                        + (count < known.length
                                ? " It shows " + Wording.count(count, "evenly spaced sentence") + "."
                                : ""),
                new ScatterChart(
                        axes.xLabel(),
                        axes.yLabel(),
                        List.of(new ScatterChart.Series("", Role.LAYER_2, points)),
                        axes.guide()),
                datum -> {
                    ScatterChart.Point picked = points.get(datum.item());
                    return Evidence.ranked(title + ": the sentences at this point", systems, shown, place -> {
                        ScatterChart.Point point = points.get(place);
                        boolean there = point.x() == picked.x() && point.y() == picked.y();
                        return there ? -Math.abs(place - datum.item()) : Double.NaN;
                    });
                });
    }

    /** The labels and the guide for {@link #card}. */
    static ScatterChart axes(String xLabel, String yLabel, ScatterChart.Guide guide) {
        return new ScatterChart(xLabel, yLabel, List.of(), guide);
    }
}
