package org.chiasma.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;

/** The paired test that lets two systems swap each sentence at random (Noreen 1989; Riezler and Maxwell 2005). */
public final class ApproximateRandomization {
    private ApproximateRandomization() {}

    /** The two-sided p-value of the difference in any score that is a function of summed statistics. */
    public static double p(
            Statistics system,
            Statistics baseline,
            ToDoubleFunction<double[]> score,
            Resampling resampling,
            Progress progress) {
        if (system.size() != baseline.size() || system.width() != baseline.width()) {
            throw new IllegalArgumentException("A paired test needs the same sentences and the same statistics");
        }
        Statistics swaps = swaps(system, baseline);
        double[] first = system.sum();
        double[] second = baseline.sum();
        SplittableRandom random = new SplittableRandom(resampling.seed());
        double[] byChance = new double[resampling.samples()];
        for (int trial = 0; trial < byChance.length; trial++) {
            progress.report(trial / (double) byChance.length);
            double[] moved = new double[swaps.width()];
            for (int sentence = 0; sentence < swaps.size(); sentence++) {
                if (random.nextBoolean()) {
                    swaps.add(sentence, 1, moved);
                }
            }
            byChance[trial] = score.applyAsDouble(plus(first, 1, moved)) - score.applyAsDouble(plus(second, -1, moved));
        }
        return Resampling.p(score.applyAsDouble(first) - score.applyAsDouble(second), byChance);
    }

    /** What a swap adds to the system's sum, for each sentence on which the two differ. */
    private static Statistics swaps(Statistics system, Statistics baseline) {
        List<double[]> rows = IntStream.range(0, system.size())
                .mapToObj(sentence -> plus(baseline.row(sentence), -1, system.row(sentence)))
                .filter(row -> Arrays.stream(row).anyMatch(value -> value != 0))
                .toList();
        return Statistics.of(system.width(), rows);
    }

    private static double[] plus(double[] base, int sign, double[] change) {
        double[] sum = new double[base.length];
        Arrays.setAll(sum, column -> base[column] + sign * change[column]);
        return sum;
    }
}
