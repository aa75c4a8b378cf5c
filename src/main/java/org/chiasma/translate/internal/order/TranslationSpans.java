package org.chiasma.translate.internal.order;

import java.util.Arrays;
import org.chiasma.align.Links;

/**
 * A source side cut into its longest pseudo-monotone spans (He, Meng and Yu 2010): phrase pairs in which each word's
 * first link is no earlier than that of the word before. An unaligned symbol joins the span on its left, or at the start
 * the one on its right.
 */
final class TranslationSpans {
    private final Links links;
    private final LinkedSide side;

    /** By symbol: whether it is in the same span as the one before. It has one more entry, which is false. */
    private final boolean[] continues;

    private final boolean startsTarget;
    private final boolean endsTarget;

    TranslationSpans(int length, Links links) {
        this.links = links;
        side = new LinkedSide(length, links);
        continues = new boolean[length + 1];
        Arrays.fill(continues, Math.min(1, length), length, true);
        int[] aligned = side.aligned();
        int lowest = Arrays.stream(aligned).map(side::lowest).min().orElse(0);
        int highest = Arrays.stream(aligned).map(side::highest).max().orElse(0);
        boolean starts = false;
        boolean ends = false;
        int first = 0;
        while (first < aligned.length) {
            int last = longestFrom(first, aligned);
            boolean isPhrase = isPhrase(aligned[first], aligned[last]);
            if (first == 0) {
                starts = isPhrase && side.lowest(aligned[first]) == lowest;
            } else {
                continues[aligned[first]] = false;
            }
            ends = isPhrase && side.highest(aligned[last]) == highest;
            first = last + 1;
        }
        startsTarget = starts;
        endsTarget = ends;
    }

    int length() {
        return side.length();
    }

    boolean isAligned(int symbol) {
        return side.isAligned(symbol);
    }

    /** Whether a symbol is in the same span as the one before. */
    boolean continues(int symbol) {
        return continues[symbol];
    }

    /** Whether the first span is a phrase pair before which no target word has a link. */
    boolean startsTarget() {
        return startsTarget;
    }

    /** Likewise the last span, with no linked word after it. */
    boolean endsTarget() {
        return endsTarget;
    }

    Boundary tag(int symbol) {
        return Boundary.of(continues[symbol], continues[symbol + 1]);
    }

    /** Every end is tried, since the beginning of a pseudo-monotone span need not be one. */
    private int longestFrom(int first, int[] aligned) {
        int longest = first;
        int last = first + 1;
        while (last < aligned.length && side.lowest(aligned[last]) >= side.lowest(aligned[last - 1])) {
            longest = isPhrase(aligned[first], aligned[last]) ? last : longest;
            last++;
        }
        return longest;
    }

    /** Whether the links of {@code first..last} are just those from the first's lowest to the last's highest. */
    private boolean isPhrase(int first, int last) {
        for (int link = 0; link < links.size(); link++) {
            boolean inSource = links.source(link) >= first && links.source(link) <= last;
            boolean inTarget = links.target(link) >= side.lowest(first) && links.target(link) <= side.highest(last);
            if (inSource != inTarget) {
                return false;
            }
        }
        return true;
    }
}
