package org.chiasma.metrics;

import java.util.Arrays;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
    /** One in this many samples is left out at each end. */
    private static final int TAIL = 40;

    /** The percentile interval of some resampled values. */
    static Interval of(double[] samples) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        int outside = sorted.length / TAIL;
        return new Interval(sorted[outside], sorted[sorted.length - 1 - outside]);
    }

    public double halfWidth() {
        return (high - low) / 2;
    }
}
