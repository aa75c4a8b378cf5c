package org.chiasma.align.giza;

import org.chiasma.align.internal.PairIndex;

/** A sentence pair as one direction sees it: word ids, some perhaps unknown, and no empty side. */
final class WordIds {
    /** The source position of the empty word. */
    static final int EMPTY = 0;

    /** The most tokens on a side that the HMM and the fertility models take. */
    static final int LENGTH_LIMIT = 250;

    private final int[] source;
    private final int[] target;

    WordIds(int[] source, int[] target) {
        this.source = source;
        this.target = target;
    }

    int sourceLength() {
        return source.length;
    }

    int targetLength() {
        return target.length;
    }

    /** The word at a position from 1 to {@link #sourceLength()}. */
    int source(int position) {
        return source[position - 1];
    }

    int target(int position) {
        return target[position];
    }

    boolean withinLengthLimit() {
        return Math.max(source.length, target.length) <= LENGTH_LIMIT;
    }

    /** Whether the source words can generate all target words without passing the highest fertility. */
    boolean withinFertilityLimit() {
        return target.length <= Fertilities.MAX * source.length;
    }

    /** Puts the slot of each word pair at {@code (source position - 1) * targetLength() + target position}. */
    void findSlots(PairIndex index, int[] slots) {
        index.slots(source, target, slots);
    }
}
