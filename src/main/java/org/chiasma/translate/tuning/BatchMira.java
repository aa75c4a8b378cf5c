package org.chiasma.translate.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * K-best batch MIRA (Cherry and Foster 2012). For each sentence the weights move towards the hope candidate (best model
 * score plus gain) and away from the fear candidate (best model score minus gain). The result is the best of the
 * averaged weights at the end of each pass.
 */
final class BatchMira implements Optimizer {
    private static final int PASSES = 60;

    /** C, which caps each step. With the paper's 0.01 the result depends more on the order of the sentences. */
    private static final double LONGEST_STEP = 0.003;

    /** How fast the background corpus of earlier hopes forgets. */
    private static final double DECAY = 0.999;

    @Override
    public double[] optimize(Pool pool, double[] current, SplittableRandom random, Workers workers, Progress progress) {
        Learner learner = new Learner(pool, current);
        List<MergedList> order = new ArrayList<>(pool.lists());
        Random shuffling = new Random(random.nextLong());
        double[] best = current;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int pass = 0; pass < PASSES; pass++) {
            progress.report(pass / (double) PASSES);
            Collections.shuffle(order, shuffling);
            order.forEach(learner::learn);
            double[] averaged = learner.averaged();
            double gain = pool.gain(averaged);
            if (gain > bestGain) {
                bestGain = gain;
                best = averaged;
            }
        }
        return best;
    }

    /** The weights and the background corpus, which starts as the current best translations. */
    private static final class Learner {
        private final Pool pool;
        private final double[] weights;
        private final double[] sumOfWeights;
        private final double[] background;
        private final double[] scores;
        private final double[] gains;
        private double backgroundSentences;
        private long steps;

        Learner(Pool pool, double[] start) {
            this.pool = pool;
            this.weights = start.clone();
            this.sumOfWeights = new double[start.length];
            this.background = pool.sumOfBest(start);
            this.backgroundSentences = pool.lists().size();
            this.scores = new double[pool.longest()];
            this.gains = new double[pool.longest()];
        }

        void learn(MergedList list) {
            list.score(weights, scores);
            judgeOutcomes(list);
            int hope = extreme(list, 1);
            int fear = extreme(list, -1);
            double loss = gains[list.outcome(hope)] - gains[list.outcome(fear)] - (scores[hope] - scores[fear]);
            double[] difference = list.difference(hope, fear);
            double squaredLength = Vectors.dot(difference, difference);
            if (loss > 0 && squaredLength > 0) {
                Vectors.add(weights, Math.min(LONGEST_STEP, loss / squaredLength), difference);
            }
            double[] hoped = list.statisticsOf(hope);
            Arrays.setAll(background, column -> DECAY * background[column] + hoped[column]);
            backgroundSentences = DECAY * backgroundSentences + 1;
            Vectors.add(sumOfWeights, 1, weights);
            steps++;
        }

        double[] averaged() {
            return Vectors.scaled(sumOfWeights, 1.0 / steps);
        }

        /** An outcome's gain is the background's with it, times the reference words there, so about words gained. */
        private void judgeOutcomes(MergedList list) {
            double words = (backgroundSentences + 1) * pool.meanReferenceLength();
            double[] sum = new double[background.length];
            for (int outcome = 0; outcome < list.outcomes(); outcome++) {
                double[] statistics = list.statistics(outcome, 0);
                for (int column = 0; column < sum.length; column++) {
                    sum[column] = background[column] + statistics[column];
                }
                gains[outcome] = words * pool.gainOfSum(sum);
            }
        }

        private int extreme(MergedList list, int sign) {
            int best = 0;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int candidate = 0; candidate < list.size(); candidate++) {
                double value = scores[candidate] + sign * gains[list.outcome(candidate)];
                if (value > greatest) {
                    greatest = value;
                    best = candidate;
                }
            }
            return best;
        }
    }
}
