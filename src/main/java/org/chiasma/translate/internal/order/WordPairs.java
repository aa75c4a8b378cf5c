package org.chiasma.translate.internal.order;

import java.util.List;
import java.util.SplittableRandom;
import org.chiasma.learn.internal.Classifier;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.learn.internal.OnlineLearner;
import org.chiasma.learn.internal.WeightLayout;
import org.chiasma.syntax.internal.Shuffled;
import org.chiasma.task.Progress;

/**
 * The pairwise word-order model of Hayashi et al. (2010), and its perceptron. The features of two words are taken in
 * their source order, and have one weight for the pair's staying so and one for its being swapped.
 */
final class WordPairs {
    private static final int KEPT = 0;
    private static final int SWAPPED = 1;
    private static final int PASSES = 3;
    private static final double RATE = 0.05;
    private static final double DAMPING = 1;

    /** Room for the weights, by the number of training words. */
    private static final int WEIGHTS_A_WORD = 12;

    private WordPairs() {}

    static PairRewards rewards(Classifier weights, TaggedSentence sentence) {
        double[][] rewards = new double[sentence.length()][sentence.length()];
        FeatureKeys features = new FeatureKeys();
        float[] scores = new float[2];
        for (int left = 0; left < sentence.length(); left++) {
            for (int right = left + 1; right < sentence.length(); right++) {
                describe(sentence, left, right, features);
                weights.score(features, scores);
                rewards[left][right] = scores[KEPT];
                rewards[right][left] = scores[SWAPPED];
            }
        }
        return new PairRewards(rewards);
    }

    static HashedWeights train(List<Example> examples, Unaligned unaligned, Progress progress) {
        long words = examples.stream()
                .mapToLong(example -> example.source().length())
                .sum();
        OnlineLearner learner = new OnlineLearner(WeightLayout.sized(2, WEIGHTS_A_WORD * words), RATE, DAMPING);
        SplittableRandom random = new SplittableRandom(1);
        int seen = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            for (Example example : Shuffled.copyOf(examples, random)) {
                progress.report(seen++ / ((double) PASSES * examples.size()));
                correct(learner, example, unaligned);
                learner.step();
            }
        }
        return learner.averaged();
    }

    /** How many pairs of words the model's best order has as the links do, against the source order. */
    static Accuracy accuracy(Classifier weights, List<Example> examples, Unaligned unaligned) {
        Accuracy accuracy = Accuracy.NONE;
        for (Example example : examples) {
            int[] wanted = wantedPlaces(example, unaligned);
            int[] found = places(rewards(weights, example.source()).bestOrder());
            for (int left = 0; left < wanted.length; left++) {
                for (int right = left + 1; right < wanted.length; right++) {
                    int label = label(wanted, left, right);
                    accuracy = accuracy.plus(label == label(found, left, right), label == KEPT);
                }
            }
        }
        return accuracy;
    }

    /** Adds the features of the wanted order less those of the best. Pairs on which the two agree cancel. */
    private static void correct(OnlineLearner learner, Example example, Unaligned unaligned) {
        int[] wanted = wantedPlaces(example, unaligned);
        int[] found = places(rewards(learner, example.source()).bestOrder());
        FeatureKeys features = new FeatureKeys();
        for (int left = 0; left < wanted.length; left++) {
            for (int right = left + 1; right < wanted.length; right++) {
                if (label(wanted, left, right) != label(found, left, right)) {
                    describe(example.source(), left, right, features);
                    learner.add(features, label(wanted, left, right), 1);
                    learner.add(features, label(found, left, right), -1);
                }
            }
        }
    }

    /** The thirteen templates of the paper's table 2. */
    private static void describe(TaggedSentence sentence, int left, int right, FeatureKeys features) {
        int leftWord = sentence.word(left);
        int leftTag = sentence.tag(left);
        int rightWord = sentence.word(right);
        int rightTag = sentence.tag(right);
        features.clear();
        features.add(rightWord, rightTag);
        features.add(rightWord);
        features.add(rightTag);
        features.add(leftWord, leftTag);
        features.add(leftWord);
        features.add(leftTag);
        features.add(rightWord, rightTag, leftWord, leftTag);
        features.add(rightTag, leftWord, leftTag);
        features.add(rightWord, leftWord, leftTag);
        features.add(rightWord, rightTag, leftTag);
        features.add(rightWord, rightTag, leftWord);
        features.add(rightWord, leftWord);
        features.add(rightTag, leftTag);
    }

    private static int label(int[] places, int left, int right) {
        return places[left] < places[right] ? KEPT : SWAPPED;
    }

    private static int[] wantedPlaces(Example example, Unaligned unaligned) {
        return places(unaligned.inTargetOrder(example.source().length(), example.links()));
    }

    /** Where each position stands in an order. */
    private static int[] places(int[] order) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        return places;
    }
}
