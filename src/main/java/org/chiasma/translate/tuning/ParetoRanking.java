package org.chiasma.translate.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * PMO-PRO (Duh et al. 2012). A candidate on its sentence's Pareto frontier has the label 1 and any other the mean of its
 * gains; a ranking SVM learns to put higher labels first. It sees a uniform sample of the pairs, and not all of them.
 */
final class ParetoRanking implements Optimizer {
    private static final int DRAWS = 200;

    @Override
    public double[] optimize(Pool pool, double[] current, SplittableRandom random, Workers workers, Progress progress) {
        return PairRanker.SQUARED_HINGE.learn(
                pool, current, (list, own) -> sample(list, labels(points(pool, list)), own), random, workers, progress);
    }

    static double[] labels(List<double[]> points) {
        double[] labels = points.stream()
                .mapToDouble(gains -> Arrays.stream(gains).sum() / gains.length)
                .toArray();
        double highest = Math.max(1, Arrays.stream(labels).max().orElse(1));
        ParetoFrontier.of(points).stream().forEach(point -> labels[point] = highest);
        return labels;
    }

    /** Each outcome's gains under all metrics. */
    private static List<double[]> points(Pool pool, MergedList list) {
        List<double[]> byMetric = IntStream.range(0, pool.metricCount())
                .mapToObj(metric -> pool.sentenceGains(list, metric))
                .toList();
        return IntStream.range(0, list.outcomes())
                .mapToObj(outcome ->
                        byMetric.stream().mapToDouble(gains -> gains[outcome]).toArray())
                .toList();
    }

    private static List<PairRanker.Preference> sample(MergedList list, double[] labels, SplittableRandom random) {
        List<PairRanker.Preference> preferences = new ArrayList<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            int one = random.nextInt(list.size());
            int other = random.nextInt(list.size());
            double difference = labels[list.outcome(one)] - labels[list.outcome(other)];
            if (difference != 0) {
                preferences.add(
                        new PairRanker.Preference(list, difference > 0 ? one : other, difference > 0 ? other : one));
            }
        }
        return preferences;
    }
}
