package org.chiasma.learn.internal;

import java.io.IOException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** A trained linear classifier. Each weight is rounded to a byte, which keeps four times as many in the cache. */
public final class HashedWeights implements Classifier {
    private final WeightLayout layout;

    /** The weight that a byte of 1 stands for. */
    private final float unit;

    private final byte[] weights;

    private HashedWeights(WeightLayout layout, float unit, byte[] weights) {
        this.layout = layout;
        this.unit = unit;
        this.weights = weights;
    }

    static HashedWeights rounded(WeightLayout layout, float[] exact) {
        float largest = Float.MIN_NORMAL;
        for (float weight : exact) {
            largest = Math.max(largest, Math.abs(weight));
        }
        float unit = largest / Byte.MAX_VALUE;
        byte[] weights = new byte[exact.length];
        for (int index = 0; index < exact.length; index++) {
            weights[index] = (byte) Math.round(exact[index] / unit);
        }
        return new HashedWeights(layout, unit, weights);
    }

    public static HashedWeights read(ModelInput in) throws IOException {
        return new HashedWeights(new WeightLayout(in.readInt(), in.readInt()), (float) in.readDouble(), in.readBytes());
    }

    public void write(ModelOutput out) throws IOException {
        out.writeInt(layout.classes());
        out.writeInt(layout.bits());
        out.writeDouble(unit);
        out.writeBytes(weights);
    }

    @Override
    public void score(FeatureKeys features, float[] scores) {
        int classes = layout.classes();
        if (classes == WeightLayout.SHORT_ROW) {
            scoreShortRows(features, scores);
            return;
        }
        int mask = layout.mask();
        int[] sums = new int[classes];
        for (int feature = 0; feature < features.size; feature++) {
            int row = features.keys[feature] & mask;
            for (int label = 0; label < classes; label++) {
                sums[label] += weights[row + label];
            }
        }
        for (int label = 0; label < classes; label++) {
            scores[label] = unit * sums[label];
        }
    }

    private void scoreShortRows(FeatureKeys features, float[] scores) {
        int mask = layout.mask();
        int first = 0;
        int second = 0;
        int third = 0;
        int fourth = 0;
        for (int feature = 0; feature < features.size; feature++) {
            int row = features.keys[feature] & mask;
            first += weights[row];
            second += weights[row + 1];
            third += weights[row + 2];
            fourth += weights[row + 3];
        }
        scores[0] = unit * first;
        scores[1] = unit * second;
        scores[2] = unit * third;
        scores[3] = unit * fourth;
    }
}
