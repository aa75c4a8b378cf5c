package org.chiasma.reorder;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.chiasma.align.Links;

/** How nearly a sentence is in the order of its translation. The source of the links is that sentence. */
public final class KendallTau {
    private KendallTau() {}

    /** Twice the share of increasing pairs, less one; NaN for fewer than two numbers. */
    public static double of(int... positions) {
        long increasing = 0;
        for (int first = 0; first < positions.length; first++) {
            for (int second = first + 1; second < positions.length; second++) {
                increasing += positions[first] < positions[second] ? 1 : 0;
            }
        }
        double pairs = positions.length * (positions.length - 1.0) / 2;
        return positions.length < 2 ? Double.NaN : 2 * increasing / pairs - 1;
    }

    /**
     * The measure of Isozaki et al. (2010): walks the translation and lists the positions that each word is surely linked
     * to, but skips a word whose positions are not consecutive. Their links give a position at most one word; where these
     * give it several, it is listed at the first.
     */
    public static double of(Links links) {
        Links byTarget = links.filter(links::isSure).transposed();
        IntArrayList positions = new IntArrayList();
        BitSet listed = new BitSet();
        int from = 0;
        while (from < byTarget.size()) {
            int to = from + 1;
            while (to < byTarget.size() && byTarget.source(to) == byTarget.source(from)) {
                to++;
            }
            boolean consecutive = byTarget.target(to - 1) - byTarget.target(from) == to - 1 - from;
            for (int link = from; link < to && consecutive; link++) {
                if (!listed.get(byTarget.target(link))) {
                    listed.set(byTarget.target(link));
                    positions.add(byTarget.target(link));
                }
            }
            from = to;
        }
        return of(positions.toIntArray());
    }

    /** Tau after reordering, from the links of the input. Added words have no links, and part no consecutive ones. */
    public static double after(Origins origins, Links links) {
        return of(origins.withoutAdded().forward(links));
    }

    /** The number of pairs of sure links that cross. */
    public static int crossings(Links links) {
        int count = 0;
        for (int first = 0; first < links.size(); first++) {
            for (int second = first + 1; second < links.size(); second++) {
                count += cross(links, first, second) ? 1 : 0;
            }
        }
        return count;
    }

    /** Whether two links, given by their numbers, are sure and cross. */
    public static boolean cross(Links links, int one, int other) {
        long turn = (long) (links.source(one) - links.source(other)) * (links.target(one) - links.target(other));
        return turn < 0 && links.isSure(one) && links.isSure(other);
    }
}
