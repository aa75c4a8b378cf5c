package org.chiasma.metrics;

/**
 * A system's score minus a baseline's, on the same sentences.
 *
 * @param p the two-sided probability of so large a difference between systems that are equally good
 */
public record Difference(double value, Interval interval, double p) {
    /** The usual level of significance. */
    public static final double LEVEL = 0.05;

    public boolean significant() {
        return p < LEVEL;
    }
}
