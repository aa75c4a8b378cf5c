package org.chiasma.translate.extract;

import org.chiasma.align.Links;
import org.chiasma.translate.rules.internal.Decimals;

/** The orientation of a phrase pair, read off the links at its corners: Moses' word-based msd model. */
final class WordOrientation {
    /** Monotone, swap and discontinuous, towards the previous phrase and then towards the next. */
    static final int KINDS = 6;

    private static final int MONOTONE = 0;
    private static final int SWAP = 1;
    private static final int DISCONTINUOUS = 2;
    private static final int NEXT = 3;
    private static final double ADDED = 0.5;

    private WordOrientation() {}

    /** Adds 1 to two of the six counts that start at {@code counts[at]}. */
    static void count(PhrasePairs pairs, int pair, int sourceLength, int targetLength, int[] counts, int at) {
        Links links = pairs.links();
        int left = pairs.sourceStart(pair) - 1;
        int right = pairs.sourceEnd(pair);
        int before = pairs.targetStart(pair) - 1;
        int after = pairs.targetEnd(pair);
        boolean opens = left < 0 && before < 0;
        boolean closes = right == sourceLength && after == targetLength;
        counts[at + kind(opens || links.contains(left, before), links.contains(right, before))]++;
        counts[at + NEXT + kind(closes || links.contains(right, after), links.contains(left, after))]++;
    }

    /** The smoothed relative frequencies of six counts, or of none. */
    static float[] probabilities(int[] counts) {
        float[] probabilities = new float[counts.length];
        for (int k = 0; k < counts.length; k++) {
            double total = counts[MONOTONE] + counts[SWAP] + counts[DISCONTINUOUS] + NEXT * ADDED;
            probabilities[k] = Decimals.rounded((counts[k] + ADDED) / total);
        }
        return probabilities;
    }

    private static int kind(boolean inOrder, boolean swapped) {
        if (inOrder == swapped) {
            return DISCONTINUOUS;
        }
        return inOrder ? MONOTONE : SWAP;
    }
}
