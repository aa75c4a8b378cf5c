package org.chiasma.metrics;

/**
 * For each word of a hypothesis, the fewest neighbours on one side with which it occurs exactly once in the hypothesis
 * and once in the reference. The phrase must be longer than its second-longest match in the reference and than any
 * other match in the hypothesis, and no longer than its longest match in the reference. Match lengths follow from the
 * neighbour's, so the time is quadratic even for text that repeats itself.
 */
final class UniqueContexts {
    private static final int NONE = Integer.MAX_VALUE;

    private final int[] contexts;
    private final int[] partners;

    /** The side is -1 for the neighbours on the left, and 1 for those on the right. */
    UniqueContexts(int[] hypothesis, int[] reference, int side) {
        contexts = new int[hypothesis.length];
        partners = new int[hypothesis.length];
        int[] inReference = new int[reference.length];
        int[] inHypothesis = new int[hypothesis.length];
        for (int step = 0; step < hypothesis.length; step++) {
            int position = side < 0 ? step : hypothesis.length - 1 - step;
            extend(inReference, reference, hypothesis[position], side);
            extend(inHypothesis, hypothesis, hypothesis[position], side);
            int best = placeOfLongest(inReference);
            int rival = Math.max(longestBut(inReference, best), longestBut(inHypothesis, position));
            contexts[position] = reference.length > 0 && inReference[best] > rival ? rival : NONE;
            partners[position] = best;
        }
    }

    /** The number of neighbours; {@link Integer#MAX_VALUE} if no number is enough. */
    int context(int position) {
        return contexts[position];
    }

    /** The position in the reference, for a word that has a context. */
    int partner(int position) {
        return partners[position];
    }

    /** Turns the lengths of the neighbour's matches at each place of {@code text} into those of {@code word}. */
    private static void extend(int[] lengths, int[] text, int word, int side) {
        int neighbours = 0;
        for (int at = side < 0 ? 0 : text.length - 1; at >= 0 && at < text.length; at -= side) {
            int old = lengths[at];
            lengths[at] = text[at] == word ? neighbours + 1 : 0;
            neighbours = old;
        }
    }

    private static int placeOfLongest(int[] lengths) {
        int best = 0;
        for (int at = 1; at < lengths.length; at++) {
            best = lengths[at] > lengths[best] ? at : best;
        }
        return best;
    }

    private static int longestBut(int[] lengths, int excluded) {
        int longest = 0;
        for (int at = 0; at < lengths.length; at++) {
            longest = at == excluded ? longest : Math.max(longest, lengths[at]);
        }
        return longest;
    }
}
