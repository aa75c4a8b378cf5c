package org.chiasma.translate.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * Pairwise ranking optimisation (Hopkins and May 2011). Of many random pairs of a sentence's candidates, those that
 * differ most in gain are kept, and logistic regression learns to put the better one first.
 */
final class Pro implements Optimizer {
    private static final int DRAWS = 5000;
    private static final int KEPT = 50;
    private static final double LEAST_DIFFERENCE = 0.05;

    private record Pair(int better, int worse, double difference) {}

    @Override
    public double[] optimize(Pool pool, double[] current, SplittableRandom random, Workers workers, Progress progress) {
        return PairRanker.LOGISTIC.learn(
                pool,
                current,
                (list, own) -> sample(list, pool.sentenceGains(list, 0), own),
                random,
                workers,
                progress);
    }

    private static List<PairRanker.Preference> sample(MergedList list, double[] gains, SplittableRandom random) {
        PriorityQueue<Pair> widest = new PriorityQueue<>(Comparator.comparingDouble(Pair::difference));
        double threshold = LEAST_DIFFERENCE;
        for (int draw = 0; draw < DRAWS; draw++) {
            int one = random.nextInt(list.size());
            int other = random.nextInt(list.size());
            double difference = gains[list.outcome(one)] - gains[list.outcome(other)];
            if (Math.abs(difference) > threshold) {
                widest.add(difference > 0 ? new Pair(one, other, difference) : new Pair(other, one, -difference));
                if (widest.size() > KEPT) {
                    threshold = widest.remove().difference();
                }
            }
        }
        return widest.stream()
                .map(pair -> new PairRanker.Preference(list, pair.better(), pair.worse()))
                .toList();
    }
}
