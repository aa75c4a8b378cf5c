package org.chiasma.learn.internal;

/**
 * Where hashed weights lie (Weinberger et al. 2009). A feature's weights for all classes are adjacent, so scoring it
 * costs one fetch from memory. Rows begin at multiples of four and may overlap, and keys are not stored.
 *
 * @param bits the base-2 logarithm of the number of weights
 */
public record WeightLayout(int classes, int bits) {
    /** The row length that has a loop of its own, since a parser's time is spent there. */
    static final int SHORT_ROW = 4;

    /** A small treebank has many more features a word than a large one. */
    private static final int FEWEST_BITS = 18;

    private static final int MOST_BITS = 24;

    /** A layout with room for about this many weights. */
    public static WeightLayout sized(int classes, long weights) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(weights);
        return new WeightLayout(classes, Math.max(FEWEST_BITS, Math.min(MOST_BITS, bits)));
    }

    int length() {
        return (1 << bits) + classes;
    }

    /** Turns a key into the start of its row by a bitwise and. */
    int mask() {
        return (1 << bits) - SHORT_ROW;
    }
}
