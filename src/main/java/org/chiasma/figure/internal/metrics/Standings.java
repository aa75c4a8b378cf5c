package org.chiasma.figure.internal.metrics;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.table.Table;
import org.chiasma.metrics.Bootstrap;
import org.chiasma.metrics.Difference;
import org.chiasma.metrics.Interval;

/**
 * Several layers or systems under one measure, on the same sentences.
 *
 * @param pairs the sentences' numbers in the corpus
 */
record Standings(Measure measure, List<Integer> pairs, List<Result> results) {
    /**
     * One layer or system.
     *
     * @param sentence the score of the sentence at a place in {@code pairs}
     */
    record Result(String name, Bootstrap bootstrap, IntToDoubleFunction sentence) {
        double score() {
            return bootstrap.score();
        }
    }

    Result named(String name) {
        return results.stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The best first. */
    List<Result> ranked() {
        return results.stream()
                .sorted(Comparator.comparingDouble(result -> -measure.gain(result.score())))
                .toList();
    }

    double[] sentences(Result result) {
        return IntStream.range(0, pairs.size()).mapToDouble(result.sentence()).toArray();
    }

    Evidence worstOf(Result result) {
        return worstOf(result, "", index -> true);
    }

    /** Of the sentences that a condition accepts; {@code which} names them. */
    Evidence worstOf(Result result, String which, IntPredicate accepted) {
        return Evidence.ranked(
                result.name() + (which.isEmpty() ? "" : ", " + which) + ": the worst " + measure.title() + " first",
                List.of(result.name()),
                pairs,
                index -> accepted.test(index) ? -measure.gain(result.sentence().applyAsDouble(index)) : Double.NaN);
    }

    Evidence leadOf(Result one, Result other) {
        return leadOf(one, other, "", index -> true);
    }

    /** The accepted sentences by how far one is ahead of the other. */
    Evidence leadOf(Result one, Result other, String which, IntPredicate accepted) {
        return Evidence.ranked(
                one.name() + " against " + other.name() + (which.isEmpty() ? "" : ", " + which)
                        + ": the largest lead in " + measure.title() + " first",
                List.of(one.name(), other.name()),
                pairs,
                index -> accepted.test(index) ? lead(one, other, index) : Double.NaN);
    }

    /** Positive where the first is better. */
    double lead(Result one, Result other, int index) {
        return measure.gain(
                one.sentence().applyAsDouble(index) - other.sentence().applyAsDouble(index));
    }

    /** A score with its interval. It stands out unless the best is significantly better. */
    Entry entry(Result result) {
        Result best = ranked().get(0);
        Interval interval = result.bootstrap().interval();
        Difference behind = result.bootstrap().minus(best.bootstrap());
        int decimals = measure.decimals();
        String test = result.equals(best) ? "" : "\nAgainst " + best.name() + ": " + describe(behind);
        return new Entry(
                measure.format(result.score()),
                "±" + measure.format(interval.halfWidth()),
                "95% interval: " + describe(interval) + test,
                results.size() > 1 && !behind.significant() ? Grid.Tone.BEST : Grid.Tone.PLAIN,
                List.of(
                        Table.Cell.number(result.score(), decimals),
                        Table.Cell.number(interval.low(), decimals),
                        Table.Cell.number(interval.high(), decimals),
                        Table.Cell.number(result.equals(best) ? Double.NaN : behind.p(), 3)),
                () -> worstOf(result));
    }

    String describe(Difference difference) {
        return Numbers.signed(difference.value(), measure.decimals()) + " (" + describe(difference.interval())
                + "), p = " + Numbers.fixed(difference.p(), 3);
    }

    String describe(Interval interval) {
        return measure.format(interval.low()) + " to " + measure.format(interval.high());
    }

    Grid.Tone toneOf(Difference difference) {
        if (!difference.significant()) {
            return Grid.Tone.MUTED;
        }
        return measure.gain(difference.value()) > 0 ? Grid.Tone.BETTER : Grid.Tone.WORSE;
    }
}
