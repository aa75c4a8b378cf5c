package org.chiasma.learn.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * A trained maximum-entropy classifier. Each feature holds the exponentials of its weights, so the odds of the labels
 * are a product, of which a caller can keep a part and finish it later without any exponential.
 */
public final class MaxEntModel {
    private static final int ABSENT = -1;

    private final int labels;
    private final int[] keys;

    /** The factors of {@code keys[k]} start at {@code k * labels}. */
    private final float[] factors;

    private final Int2IntOpenHashMap rows;

    MaxEntModel(int labels, int[] keys, float[] factors) {
        this.labels = labels;
        this.keys = keys;
        this.factors = factors;
        rows = new Int2IntOpenHashMap(keys.length, 0.5f);
        rows.defaultReturnValue(ABSENT);
        for (int feature = 0; feature < keys.length; feature++) {
            rows.put(keys[feature], feature * labels);
        }
    }

    public static MaxEntModel read(ModelInput in) throws IOException {
        return new MaxEntModel(in.readInt(), in.readInts(), in.readFloats());
    }

    public void write(ModelOutput out) throws IOException {
        out.writeInt(labels);
        out.writeInts(keys);
        out.writeFloats(factors);
    }

    public int labels() {
        return labels;
    }

    /** A number for each label that is in proportion to its probability. */
    public double[] odds(int... features) {
        double[] odds = new double[labels];
        Arrays.fill(odds, 1);
        for (int feature : features) {
            multiply(odds, feature);
        }
        return odds;
    }

    /** Takes one more feature into account. One that training did not see changes nothing. */
    public void multiply(double[] odds, int feature) {
        int row = rows.get(feature);
        for (int label = 0; label < labels && row != ABSENT; label++) {
            odds[label] *= factors[row + label];
        }
    }

    /** The probability of a label, from the first {@link #labels} entries of {@code odds}. */
    public double probability(double[] odds, int label) {
        double sum = 0;
        for (int each = 0; each < labels; each++) {
            sum += odds[each];
        }
        return odds[label] / sum;
    }
}
