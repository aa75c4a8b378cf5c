package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;

/** How the trained layers learned, and what their quality cost. */
final class TrainingCards {
    private TrainingCards() {}

    static List<Card> of(AlignmentStudy study, Progress progress) {
        List<Card> cards = new ArrayList<>();
        if (!study.goldPairs().isEmpty()) {
            cards.add(qualityAgainstTime(study));
        }
        Set<String> runs = new HashSet<>();
        for (AlignedLayer layer : study.charted()) {
            progress.checkCancelled();
            layer.history()
                    .filter(history -> !history.curves().isEmpty() && runs.add(history.run()))
                    .ifPresent(
                            history -> cards.add(curves("likelihood-" + runs.size(), study.corpus(), layer, history)));
        }
        return cards;
    }

    private static Card qualityAgainstTime(AlignmentStudy study) {
        LinkMeasure measure = study.measure();
        List<AlignedLayer> trained = study.layers().stream()
                .filter(layer -> layer.history().isPresent())
                .toList();
        List<ScatterChart.Point> points = trained.stream()
                .map(layer -> new ScatterChart.Point(
                        layer.history().orElseThrow().seconds(),
                        measure.of(LinkCounts.of(study.truth(), layer.alignment())),
                        layer.name(),
                        ""))
                .toList();
        return Card.of(
                "quality-time",
                measure.title() + " against time",
                "The time by the clock that each layer's run took, on whatever machine and threads it had. A run that"
                        + " learned from gold counts only that step.",
                new ScatterChart(
                        "seconds",
                        measure.title(),
                        List.of(new ScatterChart.Series("", Role.LAYER_2, points)),
                        ScatterChart.Guide.NONE),
                datum -> study.worstOf(trained.get(datum.item())));
    }

    private static Card curves(String id, Corpus corpus, AlignedLayer layer, AlignedLayer.History history) {
        return Card.of(
                id,
                "Training of " + history.run(),
                "A point opens the pairs of which the finished model is least sure.",
                LineChart.ofCurves(history.curves()),
                datum -> Evidence.ranked(
                        layer.name() + ": the lowest confidence first",
                        List.of(layer.name()),
                        IntStream.range(0, corpus.size()).boxed().toList(),
                        pair -> corpus.hasEmptySide(pair)
                                ? Double.NaN
                                : -history.confidence().applyAsDouble(pair)));
    }
}
