package org.chiasma.metrics;

import java.util.Locale;

/** The range and direction of a metric's scores. None is below 0. */
public enum Scale {
    /** From 0 to 100, as BLEU. */
    PERCENT(100, 2),
    /** From 0 to 1, as RIBES. */
    FRACTION(1, 4),
    /** Errors for 100 reference words, as TER: lower is better, and a long hypothesis can pass 100. */
    ERROR_RATE(100, 2),
    /** Bits, as NIST: there is no upper limit, and real systems stay near or below 10. */
    INFORMATION(10, 4);

    private final double top;
    private final int decimals;

    Scale(double top, int decimals) {
        this.top = top;
        this.decimals = decimals;
    }

    /** The upper end of the usual range. */
    public double top() {
        return top;
    }

    public boolean higherIsBetter() {
        return this != ERROR_RATE;
    }

    /** A score on a common scale, on which higher is better and the usual range is 0 to 1. */
    public double gain(double score) {
        return higherIsBetter() ? score / top : 1 - score / top;
    }

    /** How many decimals are customary. */
    public int decimals() {
        return decimals;
    }

    /** The score with the customary number of decimals. */
    public String format(double score) {
        return String.format(Locale.ROOT, "%." + decimals + "f", score);
    }
}
