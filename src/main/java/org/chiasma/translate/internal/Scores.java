package org.chiasma.translate.internal;

import org.jspecify.annotations.Nullable;

/** Where features put their values. A search keeps only the weighted total; a replay keeps each value too. */
public final class Scores {
    private final double[] weights;
    private final double @Nullable [] values;

    /** The place among all weights of the current feature's first. */
    int offset;

    double total;

    Scores(double[] weights, double @Nullable [] values) {
        this.weights = weights;
        this.values = values;
    }

    /** Adds to the feature's value number {@code index}. */
    public void add(int index, double value) {
        total += weights[offset + index] * value;
        if (values != null) {
            values[offset + index] += value;
        }
    }
}
