package org.chiasma.metrics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** One system's statistics under one metric, from which all its scores follow. */
public record Scores(Metric metric, Statistics statistics) {
    private static final int SHARD = 16;

    public static Scores of(
            Metric metric, References references, List<String> hypotheses, Workers workers, Progress progress) {
        return ofSystems(metric, references, List.of(hypotheses), workers, progress)
                .get(0);
    }

    /** Scores several systems, each a list of lines. A sentence's references are prepared once for all of them. */
    public static List<Scores> ofSystems(
            Metric metric, References references, List<List<String>> systems, Workers workers, Progress progress) {
        for (List<String> system : systems) {
            if (system.size() != references.size()) {
                throw new IllegalArgumentException(
                        system.size() + " hypotheses do not fit " + references.size() + " references");
            }
        }
        IntFunction<Metric.SentenceScorer> scorers = metric.scorers(references);
        List<List<double[]>> rows = workers.map(
                references.size(), SHARD, sentence -> rows(scorers.apply(sentence), systems, sentence), progress);
        return IntStream.range(0, systems.size())
                .mapToObj(system -> rows.stream().map(row -> row.get(system)).toList())
                .map(table -> new Scores(metric, Statistics.of(metric.width(), table)))
                .toList();
    }

    /** The score of the whole test set. */
    public double corpus() {
        return metric.score(statistics.sum());
    }

    /** The corpus score of some of the sentences, such as a bucket. */
    public double corpus(int[] sentences) {
        return metric.score(statistics.select(sentences).sum());
    }

    public double sentence(int sentence) {
        return metric.sentenceScore(statistics.row(sentence));
    }

    public double[] sentences() {
        return IntStream.range(0, statistics.size()).mapToDouble(this::sentence).toArray();
    }

    public Bootstrap bootstrap(Resampling resampling, Progress progress) {
        return Bootstrap.of(statistics, metric::score, resampling, progress);
    }

    /** Systems often agree on a sentence, and it is then scored once. */
    private static List<double[]> rows(Metric.SentenceScorer scorer, List<List<String>> systems, int sentence) {
        Map<String, double[]> known = new HashMap<>();
        return systems.stream()
                .map(system -> known.computeIfAbsent(system.get(sentence), scorer::statistics))
                .toList();
    }
}
