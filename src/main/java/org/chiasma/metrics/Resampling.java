package org.chiasma.metrics;

import java.util.Arrays;

/** How often to resample a test set, and the seed that makes it repeatable. */
public record Resampling(int samples, long seed) {
    /** 1,000 samples, as is usual for the bootstrap. */
    public static final Resampling BOOTSTRAP = new Resampling(1000, 12345);

    /** 10,000 trials, as is usual for approximate randomisation. */
    public static final Resampling RANDOMIZATION = new Resampling(10_000, 12345);

    /** Sums of the same rows in another order differ in their last bits, which must not break a tie. */
    private static final double TIE = 1e-10;

    public Resampling {
        if (samples < 1) {
            throw new IllegalArgumentException("At least one sample is needed, not " + samples);
        }
    }

    /** The two-sided p-value of {@code observed} among differences by chance. It counts itself, so p is never 0. */
    static double p(double observed, double[] byChance) {
        long asLarge = Arrays.stream(byChance)
                .filter(difference -> Math.abs(difference) >= Math.abs(observed) - TIE)
                .count();
        return (asLarge + 1.0) / (byChance.length + 1.0);
    }
}
