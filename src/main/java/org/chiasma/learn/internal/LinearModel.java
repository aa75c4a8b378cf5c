package org.chiasma.learn.internal;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** Immutable weights by feature key. A feature that has none weighs 0. */
public final class LinearModel {
    private final Long2DoubleOpenHashMap weights;

    LinearModel(Long2DoubleOpenHashMap weights) {
        this.weights = weights;
    }

    /** The weighted sum of the features that {@code example} gives. */
    public double score(Consumer<Features> example) {
        double[] sum = {0};
        example.accept((key, value) -> sum[0] += value * weights.get(key));
        return sum[0];
    }

    /** Writes the keys in ascending order, each as its high and its low half, and then their weights. */
    public void write(ModelOutput out) throws IOException {
        long[] keys = weights.keySet().toLongArray();
        Arrays.sort(keys);
        int[] halves = new int[2 * keys.length];
        float[] values = new float[keys.length];
        for (int index = 0; index < keys.length; index++) {
            halves[2 * index] = (int) (keys[index] >> Integer.SIZE);
            halves[2 * index + 1] = (int) keys[index];
            values[index] = (float) weights.get(keys[index]);
        }
        out.writeInts(halves);
        out.writeFloats(values);
    }

    public static LinearModel read(ModelInput in) throws IOException {
        int[] halves = in.readInts();
        float[] values = in.readFloats();
        Long2DoubleOpenHashMap weights = new Long2DoubleOpenHashMap(values.length);
        for (int index = 0; index < values.length; index++) {
            long key = (long) halves[2 * index] << Integer.SIZE | Integer.toUnsignedLong(halves[2 * index + 1]);
            weights.put(key, values[index]);
        }
        return new LinearModel(weights);
    }
}
