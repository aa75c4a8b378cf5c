package org.chiasma.translate.tuning;

import java.util.List;
import java.util.SplittableRandom;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * Minimum error rate training (Och 2003): exact line searches along each feature and along random directions (Cer et
 * al. 2008), from the current weights and from random points around them.
 */
final class Mert implements Optimizer {
    private static final int RESTARTS = 3;
    private static final int RANDOM_DIRECTIONS = 6;
    private static final int MOST_PASSES = 6;

    /** A pass that gains less than this, a hundredth of a BLEU point, is the last. */
    private static final double CONVERGED = 1e-4;

    @Override
    public double[] optimize(Pool pool, double[] current, SplittableRandom random, Workers workers, Progress progress) {
        long[] seeds = random.longs(RESTARTS + 1).toArray();
        List<double[]> peaks = workers.map(
                seeds.length,
                1,
                restart -> {
                    SplittableRandom own = new SplittableRandom(seeds[restart]);
                    double[] start = current.clone();
                    double reach = restart * Vectors.size(current) / current.length;
                    Vectors.add(start, reach, randomDirection(current.length, own));
                    return climb(pool, start, own, progress);
                },
                progress);
        double[] gains = peaks.stream().mapToDouble(pool::gain).toArray();
        return peaks.get(Vectors.argmax(gains, gains.length));
    }

    private static double[] climb(Pool pool, double[] start, SplittableRandom random, Progress progress) {
        LineSearch search = new LineSearch(pool, start);
        double before = Double.NEGATIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES && search.gain() > before + CONVERGED; pass++) {
            before = search.gain();
            for (int line = 0; line < start.length + RANDOM_DIRECTIONS; line++) {
                progress.checkCancelled();
                search.moveAlong(
                        line < start.length ? axis(start.length, line) : randomDirection(start.length, random));
            }
        }
        return search.weights();
    }

    private static double[] axis(int features, int feature) {
        double[] direction = new double[features];
        direction[feature] = 1;
        return direction;
    }

    private static double[] randomDirection(int features, SplittableRandom random) {
        return random.doubles(features, -1, 1).toArray();
    }
}
