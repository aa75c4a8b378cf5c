package org.chiasma.translate.internal.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiasma.align.Links;

/**
 * The source side of a sentence pair or of a rule, with the lowest and the highest target position that each of its
 * symbols is linked to. A rule's gap is a symbol that is linked to its partner.
 */
final class LinkedSide {
    private static final int UNALIGNED = -1;

    private final int[] lowest;
    private final int[] highest;

    LinkedSide(int length, Links links) {
        lowest = new int[length];
        Arrays.fill(lowest, UNALIGNED);
        highest = lowest.clone();
        for (int link = 0; link < links.size(); link++) {
            int symbol = links.source(link);
            int target = links.target(link);
            lowest[symbol] = isAligned(symbol) ? Math.min(lowest[symbol], target) : target;
            highest[symbol] = Math.max(highest[symbol], target);
        }
    }

    int length() {
        return lowest.length;
    }

    boolean isAligned(int symbol) {
        return lowest[symbol] != UNALIGNED;
    }

    int lowest(int symbol) {
        return lowest[symbol];
    }

    int highest(int symbol) {
        return highest[symbol];
    }

    /** The symbols that have links, in order. */
    int[] aligned() {
        return IntStream.range(0, length()).filter(this::isAligned).toArray();
    }
}
