package org.chiasma.translate.tuning;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * Learns weights that give the better candidate of each pair the higher score: it minimises half the squared length of
 * the weights plus a loss of each pair's margin. Features are few and dense, so Newton's method takes a few steps.
 */
enum PairRanker {
    LOGISTIC,
    SQUARED_HINGE;

    private static final int SHARD = 8;
    private static final int MOST_STEPS = 50;
    private static final int MOST_HALVINGS = 30;

    /** A step that would lower the objective by less than this share is not taken. */
    private static final double CONVERGED = 1e-7;

    /** A pair that fixed weights set this far apart, as an unknown word does, would only distort the others. */
    private static final double DECIDED = 30;

    /** That one candidate should outscore another. */
    static final class Preference {
        private final double[] difference;
        private final double offset;

        Preference(MergedList list, int better, int worse) {
            this.difference = list.difference(better, worse);
            this.offset = list.offset(better) - list.offset(worse);
        }

        double margin(double[] weights) {
            return offset + Vectors.dot(weights, difference);
        }
    }

    /** Learns from the pairs that {@code sampler} draws from each list. Without any, the weights stay as they are. */
    double[] learn(
            Pool pool,
            double[] current,
            BiFunction<MergedList, SplittableRandom, List<Preference>> sampler,
            SplittableRandom random,
            Workers workers,
            Progress progress) {
        long[] seeds = random.longs(pool.lists().size()).toArray();
        List<Preference> pairs = workers
                .map(
                        seeds.length,
                        SHARD,
                        sentence -> sampler.apply(pool.lists().get(sentence), new SplittableRandom(seeds[sentence])),
                        progress)
                .stream()
                .flatMap(List::stream)
                .filter(pair -> Math.abs(pair.offset) < DECIDED)
                .toList();
        return pairs.isEmpty() ? current : minimize(pairs, current.length, progress);
    }

    double[] minimize(List<Preference> pairs, int features, Progress progress) {
        double[] weights = new double[features];
        double objective = objective(pairs, weights);
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            progress.checkCancelled();
            double[] step = newtonStep(pairs, weights);
            double before = objective;
            for (int halving = 0; halving < MOST_HALVINGS && objective >= before; halving++) {
                double[] trial = weights.clone();
                Vectors.add(trial, -Math.scalb(1.0, -halving), step);
                double value = objective(pairs, trial);
                if (value < objective) {
                    objective = value;
                    weights = trial;
                }
            }
            if (before - objective <= CONVERGED * before) {
                break;
            }
        }
        return weights;
    }

    double objective(List<Preference> pairs, double[] weights) {
        double sum = Vectors.dot(weights, weights) / 2;
        for (Preference pair : pairs) {
            double margin = pair.margin(weights);
            double shortfall = Math.max(0, 1 - margin);
            sum += this == LOGISTIC
                    ? Math.max(0, -margin) + Math.log1p(Math.exp(-Math.abs(margin)))
                    : shortfall * shortfall;
        }
        return sum;
    }

    /** The gradient divided by the Hessian, of which only the lower triangle is filled. */
    private double[] newtonStep(List<Preference> pairs, double[] weights) {
        double[] gradient = weights.clone();
        double[][] hessian = new double[weights.length][weights.length];
        for (int feature = 0; feature < weights.length; feature++) {
            hessian[feature][feature] = 1;
        }
        for (Preference pair : pairs) {
            double margin = pair.margin(weights);
            double pull = this == LOGISTIC ? 1 / (1 + Math.exp(margin)) : 2 * Math.max(0, 1 - margin);
            double curvature = this == LOGISTIC ? pull * (1 - pull) : margin < 1 ? 2 : 0;
            Vectors.add(gradient, -pull, pair.difference);
            for (int row = 0; row < weights.length; row++) {
                double factor = curvature * pair.difference[row];
                for (int column = 0; column <= row; column++) {
                    hessian[row][column] += factor * pair.difference[column];
                }
            }
        }
        return Cholesky.solve(hessian, gradient);
    }
}
