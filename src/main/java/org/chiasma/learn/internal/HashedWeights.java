package org.chiasma.learn.internal;

import java.io.IOException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * A trained linear classifier. Each weight is rounded to a byte, which keeps four times as many in the cache, and the
 * weights of four classes share an int, in which two additions sum them all.
 */
public final class HashedWeights implements Classifier {
    private static final int PACKED = WeightLayout.SHORT_ROW;

    /** Added to every weight to make it positive, so that no sum borrows from its neighbour. */
    private static final int BIAS = 128;

    /** Two bytes with room for the sum of {@link FeatureKeys#CAPACITY} of their kind. */
    private static final int EVEN_BYTES = 0x00FF00FF;

    private final WeightLayout layout;

    /** The weight that a step of 1 in a byte stands for. */
    private final float unit;

    /** Weight {@code i} is byte {@code i % 4}, from the low end, of {@code packed[i / 4]}. */
    private final int[] packed;

    private HashedWeights(WeightLayout layout, float unit, int[] packed) {
        this.layout = layout;
        this.unit = unit;
        this.packed = packed;
    }

    static HashedWeights rounded(WeightLayout layout, float[] exact) {
        float largest = Float.MIN_NORMAL;
        for (float weight : exact) {
            largest = Math.max(largest, Math.abs(weight));
        }
        float unit = largest / Byte.MAX_VALUE;
        int[] packed = new int[(exact.length + PACKED - 1) / PACKED];
        for (int index = 0; index < exact.length; index++) {
            packed[index / PACKED] |= (BIAS + Math.round(exact[index] / unit)) << (index % PACKED * Byte.SIZE);
        }
        return new HashedWeights(layout, unit, packed);
    }

    public static HashedWeights read(ModelInput in) throws IOException {
        return new HashedWeights(new WeightLayout(in.readInt(), in.readInt()), (float) in.readDouble(), in.readInts());
    }

    public void write(ModelOutput out) throws IOException {
        out.writeInt(layout.classes());
        out.writeInt(layout.bits());
        out.writeDouble(unit);
        out.writeInts(packed);
    }

    @Override
    public void score(FeatureKeys features, float[] scores) {
        int mask = layout.mask();
        int[] keys = features.keys;
        int size = features.size;
        for (int first = 0; first < layout.classes(); first += PACKED) {
            int even = 0;
            int odd = 0;
            for (int feature = 0; feature < size; feature++) {
                int four = packed[((keys[feature] & mask) + first) >>> 2];
                even += four & EVEN_BYTES;
                odd += (four >>> Byte.SIZE) & EVEN_BYTES;
            }
            for (int lane = 0; lane < Math.min(PACKED, layout.classes() - first); lane++) {
                int sum = ((lane % 2 == 0 ? even : odd) >>> (lane / 2 * Short.SIZE)) & 0xFFFF;
                scores[first + lane] = unit * (sum - BIAS * size);
            }
        }
    }
}
