package org.chiasma.translate;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable vector with one number for each weight, in the order of {@link Weights}. Logs are natural. */
public final class FeatureValues {
    private final double[] values;

    private FeatureValues(double[] values) {
        this.values = values;
    }

    public static FeatureValues of(double... values) {
        return new FeatureValues(values.clone());
    }

    /** The sum of the values of some steps, each of which has {@code size} of them. */
    public static FeatureValues sum(List<Step> steps, int size) {
        double[] sum = new double[size];
        for (Step step : steps) {
            for (int index = 0; index < size; index++) {
                sum[index] += step.values().values[index];
            }
        }
        return new FeatureValues(sum);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FeatureValues that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
