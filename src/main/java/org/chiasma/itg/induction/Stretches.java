package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.chiasma.itg.internal.Spans;

/** The stretches of one sentence that are a side of some rule. An empty side fits between any two words. */
final class Stretches {
    /** Start and end, packed like the target side of a span. */
    final IntArrayList ranges = new IntArrayList();

    final LongArrayList fingerprints = new LongArrayList();

    Stretches(int[] words, LongSet sides) {
        for (int start = 0; start <= words.length; start++) {
            long side = Bisegment.EMPTY_SIDE;
            for (int end = start; end <= words.length; end++) {
                side = end > start ? Bisegment.extended(side, words[end - 1]) : side;
                if (sides.contains(side)) {
                    ranges.add(Spans.of(0, 0, start, end));
                    fingerprints.add(side);
                }
            }
        }
    }
}
