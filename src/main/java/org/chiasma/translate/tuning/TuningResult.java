package org.chiasma.translate.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chiasma.metrics.Scale;

/**
 * Every round of a tuning run. All scores come from decoding the dev set, never from rescoring the merged lists.
 *
 * @param rounds at least one; the first has the start weights
 */
public record TuningResult(TuningMethod method, List<Measure> measures, List<Round> rounds) {
    /** A metric that was optimised or watched. */
    public record Measure(String title, Scale scale) {
        public Measure {
            Objects.requireNonNull(title);
            Objects.requireNonNull(scale);
        }
    }

    /**
     * One decoding of the dev set.
     *
     * @param scores one for each measure
     * @param candidates how many different candidates the merged lists had afterwards
     */
    public record Round(List<Double> weights, List<Double> scores, int candidates) {
        public Round {
            weights = List.copyOf(weights);
            scores = List.copyOf(scores);
        }
    }

    public TuningResult {
        Objects.requireNonNull(method);
        measures = List.copyOf(measures);
        rounds = List.copyOf(rounds);
        int scores = measures.size();
        if (scores == 0
                || rounds.isEmpty()
                || rounds.stream().anyMatch(round -> round.scores().size() != scores)) {
            throw new IllegalArgumentException("A result needs a round and a measure, and a score for each");
        }
    }

    /**
     * The index of the round to use: the first with the best score on the first measure, or after Pareto tuning with the
     * best mean over all measures, which is always on the frontier.
     */
    public int best() {
        int counted = method == TuningMethod.PARETO ? measures.size() : 1;
        double[] totals = rounds.stream()
                .mapToDouble(round -> Arrays.stream(gains(round), 0, counted).sum())
                .toArray();
        return Vectors.argmax(totals, totals.length);
    }

    /** The weights of the {@link #best} round. */
    public double[] weights() {
        return rounds.get(best()).weights().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** The indices of the rounds that no other round equals on every measure and beats on one. */
    public List<Integer> frontier() {
        return ParetoFrontier.of(rounds.stream().map(this::gains).toList()).stream()
                .boxed()
                .toList();
    }

    private double[] gains(Round round) {
        return IntStream.range(0, measures.size())
                .mapToDouble(measure ->
                        measures.get(measure).scale().gain(round.scores().get(measure)))
                .toArray();
    }
}
