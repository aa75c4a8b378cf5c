package org.chiasma.learn.internal;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A linear classifier in training: AdaGrad (Duchi et al. 2011) on hashed weights, which are averaged over the steps as
 * in Collins (2002). The caller states the loss by adding its negative gradient and then taking a {@link #step}: +1 and
 * -1 make a perceptron, over one decision or a whole derivation, and 1 - p and -p a maximum-entropy model.
 */
public final class OnlineLearner implements Classifier {
    private final WeightLayout layout;
    private final float rate;
    private final float damping;
    private final float[] weights;
    private final float[] squaredGradients;

    /** Each weight's changes, times the steps taken before them: what separates it from its average. */
    private final float[] lateChanges;

    private final Int2DoubleOpenHashMap gradient = new Int2DoubleOpenHashMap();
    private final IntArrayList touched = new IntArrayList();
    private long steps;

    /** A weight moves by {@code rate} times its gradient, over the root of {@code damping} plus its squared gradients. */
    public OnlineLearner(WeightLayout layout, double rate, double damping) {
        this.layout = layout;
        this.rate = (float) rate;
        this.damping = (float) damping;
        this.weights = new float[layout.length()];
        this.squaredGradients = new float[layout.length()];
        this.lateChanges = new float[layout.length()];
    }

    @Override
    public void score(FeatureKeys features, float[] scores) {
        int classes = layout.classes();
        if (classes == WeightLayout.SHORT_ROW) {
            scoreShortRows(features, scores);
            return;
        }
        int mask = layout.mask();
        Arrays.fill(scores, 0, classes, 0);
        for (int feature = 0; feature < features.size; feature++) {
            int row = features.keys[feature] & mask;
            for (int label = 0; label < classes; label++) {
                scores[label] += weights[row + label];
            }
        }
    }

    /** Asks the next step to raise the score of {@code label} for these features, or to lower it. */
    public void add(FeatureKeys features, int label, float amount) {
        int mask = layout.mask();
        for (int feature = 0; feature < features.size; feature++) {
            int index = (features.keys[feature] & mask) + label;
            if (gradient.addTo(index, amount) == 0) {
                touched.add(index);
            }
        }
    }

    /** Applies what was added since the last step. Call it for every example, mistaken or not. */
    public void step() {
        for (int at = 0; at < touched.size(); at++) {
            int index = touched.getInt(at);
            float slope = (float) gradient.remove(index);
            if (slope != 0) {
                squaredGradients[index] += slope * slope;
                float change = rate * slope / (float) Math.sqrt(damping + squaredGradients[index]);
                weights[index] += change;
                lateChanges[index] += steps * change;
            }
        }
        touched.clear();
        steps++;
    }

    /** The mean of the weights after each step so far. */
    public HashedWeights averaged() {
        float[] means = new float[weights.length];
        for (int index = 0; index < means.length; index++) {
            means[index] = weights[index] - lateChanges[index] / Math.max(1, steps);
        }
        return HashedWeights.rounded(layout, means);
    }

    private void scoreShortRows(FeatureKeys features, float[] scores) {
        int mask = layout.mask();
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        for (int feature = 0; feature < features.size; feature++) {
            int row = features.keys[feature] & mask;
            first += weights[row];
            second += weights[row + 1];
            third += weights[row + 2];
            fourth += weights[row + 3];
        }
        scores[0] = first;
        scores[1] = second;
        scores[2] = third;
        scores[3] = fourth;
    }
}
