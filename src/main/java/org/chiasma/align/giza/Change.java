package org.chiasma.align.giza;

/**
 * A step from an alignment to a neighbour. The word at {@code target} goes from source position {@code from} to {@code
 * to}; in a swap, the word at {@code partner} goes the other way.
 *
 * @param ratio the neighbour's probability over that of the alignment
 */
record Change(int target, int from, int to, int partner, double ratio) {
    /** Stands for no target position, as the partner in a move does. */
    static final int NOBODY = -1;

    /** The most cepts whose distortion a change can alter: its two own, and the one after each. */
    static final int MAX_AFFECTED = 4;

    boolean isSwap() {
        return partner != NOBODY;
    }

    Change times(double factor) {
        return new Change(target, from, to, partner, ratio * factor);
    }

    void apply(Cepts cepts) {
        cepts.move(target, to);
        if (isSwap()) {
            cepts.move(partner, from);
        }
    }

    void undo(Cepts cepts) {
        cepts.move(target, from);
        if (isSwap()) {
            cepts.move(partner, to);
        }
    }

    /** Before {@link #apply}: lists the distinct source words whose distortion may change, and returns how many. */
    int affected(Cepts cepts, Distortion distortion, int[] sources) {
        int count = list(from, sources, 0);
        count = list(to, sources, count);
        if (distortion.looksBack()) {
            count = list(cepts.next(from), sources, count);
            count = list(cepts.next(to), sources, count);
        }
        return count;
    }

    private static int list(int source, int[] sources, int count) {
        boolean isNew = source != WordIds.EMPTY;
        for (int entry = 0; entry < count; entry++) {
            isNew &= sources[entry] != source;
        }
        sources[count] = source;
        return isNew ? count + 1 : count;
    }
}
