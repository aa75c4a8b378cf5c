package org.chiasma.lm;

/**
 * What modified Kneser-Ney smoothing takes from the n-grams of one length that have an adjusted count of 1, 2, or more.
 *
 * @param estimated false if the text was too small or too repetitive, so that 0.5, 1 and 1.5 are used
 */
public record Discounts(double one, double two, double more, boolean estimated) {
    /** Chen and Goodman's estimate; {@code n[k]} n-grams have the count k, for k from 1 to 4. */
    static Discounts of(long[] n) {
        double y = n[1] / (n[1] + 2.0 * n[2]);
        double one = 1 - 2 * y * n[2] / n[1];
        double two = 2 - 3 * y * n[3] / n[2];
        double more = 3 - 4 * y * n[4] / n[3];
        boolean usable = n[1] > 0 && n[2] > 0 && n[3] > 0 && one > 0 && two > 0 && more > 0;
        return usable ? new Discounts(one, two, more, true) : new Discounts(0.5, 1, 1.5, false);
    }

    double from(int count) {
        return switch (count) {
            case 0 -> 0;
            case 1 -> one;
            case 2 -> two;
            default -> more;
        };
    }
}
