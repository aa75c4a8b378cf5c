package org.chiasma.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.Test;

class SignificanceTest {
    private static final Progress SILENT = Progress.silent();

    private static Statistics sentences(double... scores) {
        return Statistics.of(
                2, Arrays.stream(scores).mapToObj(SentenceMean::row).toList());
    }

    private static Bootstrap bootstrap(Statistics statistics, long seed) {
        return Bootstrap.of(statistics, SentenceMean::of, new Resampling(2000, seed), SILENT);
    }

    private static double randomized(Statistics system, Statistics baseline) {
        return ApproximateRandomization.p(system, baseline, SentenceMean::of, Resampling.RANDOMIZATION, SILENT);
    }

    @Test
    void theIntervalOfAMeanIsTheNormalOneAndFollowsTheSeed() {
        Statistics coins =
                sentences(IntStream.range(0, 400).mapToDouble(toss -> toss % 2).toArray());
        Interval interval = bootstrap(coins, 1).interval();
        assertThat(interval.low()).isCloseTo(0.5 - 1.96 * 0.5 / 20, within(0.005));
        assertThat(interval.high()).isCloseTo(0.5 + 1.96 * 0.5 / 20, within(0.005));
        Statistics varied = sentences(new Random(1).doubles(50).toArray());
        assertThat(bootstrap(varied, 1).interval())
                .isEqualTo(bootstrap(varied, 1).interval())
                .isNotEqualTo(bootstrap(varied, 2).interval());
    }

    @Test
    void aSystemDoesNotDifferFromItself() {
        Statistics system = sentences(0.1, 0.7, 0.3);
        assertThat(bootstrap(system, 1).minus(bootstrap(system, 1)))
                .isEqualTo(new Difference(0, new Interval(0, 0), 1));
        assertThat(randomized(system, system)).isEqualTo(1);
    }

    @Test
    void pairingFindsASmallSteadyGainUnderWideIntervals() {
        double[] scores = new Random(1).doubles(100).toArray();
        Bootstrap baseline = bootstrap(sentences(scores), 1);
        Bootstrap better = bootstrap(
                sentences(Arrays.stream(scores).map(score -> score + 0.01).toArray()), 1);
        assertThat(better.interval().halfWidth()).isGreaterThan(0.04);
        assertThat(better.minus(baseline).p()).isEqualTo(1 / 2001.0);
        assertThat(baseline.minus(better).value()).isCloseTo(-0.01, within(1e-12));
    }

    /** With eight wins in ten, 2 * (1 + 10 + 45) of the 1,024 swaps are as lopsided. */
    @Test
    void randomizationApproachesTheExactSignTest() {
        assertThat(randomized(sentences(1, 1, 1, 1, 1, 1, 1, 1, 0, 0), sentences(0, 0, 0, 0, 0, 0, 0, 0, 1, 1)))
                .isCloseTo(112 / 1024.0, within(0.01));
    }

    @Test
    void equalSystemsAreCalledDifferentAboutOnceInTwenty() {
        Random random = new Random(1);
        long alarms = IntStream.range(0, 200)
                .filter(trial -> bootstrap(sentences(random.doubles(60).toArray()), trial)
                        .minus(bootstrap(sentences(random.doubles(60).toArray()), trial))
                        .significant())
                .count();
        assertThat(alarms).isBetween(4L, 18L);
    }

    @Test
    void alignmentCountsResampleToo() {
        Statistics table = LinkCounts.table(List.of(new LinkCounts(4, 4, 3, 3), new LinkCounts(2, 2, 1, 2)));
        Bootstrap aer = Bootstrap.of(table, sum -> LinkCounts.ofSum(sum).aer(), Resampling.BOOTSTRAP, SILENT);
        assertThat(aer.score()).isEqualTo(0.25);
    }

    @Test
    void correlationsOfAWorkedSeries() {
        Correlation correlation = Correlation.of(new double[] {1, 2, 3, 10}, new double[] {1, 3, 2, 4});
        assertThat(correlation.pearson()).isCloseTo(13 / Math.sqrt(50 * 5), within(1e-12));
        assertThat(correlation.spearman()).isCloseTo(0.8, within(1e-12));
        assertThat(correlation.kendall()).isCloseTo(4 / 6.0, within(1e-12));
        assertThat(Correlation.of(new double[] {0.1, 0.1, 0.1}, new double[] {1, 2, 3})
                        .pearson())
                .isNaN();
    }
}
