package org.chiasma.translate.internal.search;

import java.util.BitSet;
import org.chiasma.translate.Search;

/**
 * The source words that a phrase-based hypothesis has translated, and where its last phrase ended. The set of words is
 * never changed.
 */
record Coverage(BitSet words, int end) {
    /** What may be translated next. */
    @FunctionalInterface
    interface Move {
        /** The phrase {@code start..end} lies in the run of open words {@code openFrom..openUntil}. */
        void accept(int start, int end, int openFrom, int openUntil);
    }

    static Coverage none() {
        return new Coverage(new BitSet(), 0);
    }

    Coverage plus(int start, int phraseEnd) {
        BitSet more = (BitSet) words.clone();
        more.set(start, phraseEnd);
        return new Coverage(more, phraseEnd);
    }

    /**
     * The distortion limit that a phrase needs. As in Moses, it bounds the jump to the phrase and also the jump from there
     * back to the first open word, so that every hypothesis can be completed.
     */
    int limitFor(int start, int phraseEnd) {
        int firstOpen = words.nextClearBit(0);
        return Math.max(Math.abs(start - end), start == firstOpen ? 0 : phraseEnd - firstOpen);
    }

    /** Visits every span that has options and is within the limit. */
    void moves(Phrases phrases, Search search, Move move) {
        int openFrom = words.nextClearBit(0);
        while (openFrom < phrases.length()) {
            int openUntil = phrases.openUntil(words, openFrom);
            for (int start = openFrom; start < openUntil; start++) {
                if (start > end && !search.allows(start - end)) {
                    return;
                }
                int last = Math.min(openUntil, phrases.lastEnd(start));
                for (int to = start + 1; to <= last && search.allows(limitFor(start, to)); to++) {
                    if (phrases.at(start, to).length > 0) {
                        move.accept(start, to, openFrom, openUntil);
                    }
                }
            }
            openFrom = words.nextClearBit(openUntil);
        }
    }
}
