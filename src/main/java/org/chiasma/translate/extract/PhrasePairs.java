package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;

/**
 * The phrase pairs of one sentence pair that agree with its links (Och, Tillmann and Ney 1999): each has a link, and no
 * link leaves it. They are numbered in the order of their first source word. Ends are exclusive.
 */
final class PhrasePairs {
    private final Links links;

    /** The links of source position {@code p} are those from {@code firstLinks[p]} to {@code firstLinks[p + 1]}. */
    private final int[] firstLinks;

    /** Likewise the pairs that start there. */
    private final int[] firstPairs;

    /** Each pair's source start, source end, target start and target end, in 16 bits each from the top. */
    private final long[] spans;

    /** The pairs that start and end with linked words on both sides. */
    private final BitSet tight = new BitSet();

    PhrasePairs(int sourceLength, int targetLength, Links links, int maxSpan) {
        if (!links.fits(sourceLength, targetLength)) {
            throw new IllegalArgumentException("The links " + links + " lie beyond their sentence pair");
        }
        this.links = links;
        this.firstLinks = new int[sourceLength + 1];
        this.firstPairs = new int[sourceLength + 1];
        int[] targetLinks = new int[targetLength + 1];
        for (int link = 0; link < links.size(); link++) {
            firstLinks[links.source(link) + 1]++;
            targetLinks[links.target(link) + 1]++;
        }
        accumulate(firstLinks);
        accumulate(targetLinks);
        LongArrayList found = new LongArrayList();
        for (int start = 0; start < sourceLength; start++) {
            addStartingAt(start, targetLinks, maxSpan, found);
            firstPairs[start + 1] = found.size();
        }
        this.spans = found.toLongArray();
    }

    int size() {
        return spans.length;
    }

    /** The first pair that starts at or after this source position. */
    int firstAt(int position) {
        return firstPairs[position];
    }

    int sourceStart(int pair) {
        return (int) (spans[pair] >>> 48);
    }

    int sourceEnd(int pair) {
        return (char) (spans[pair] >>> 32);
    }

    int sourceLength(int pair) {
        return sourceEnd(pair) - sourceStart(pair);
    }

    int targetStart(int pair) {
        return (char) (spans[pair] >>> 16);
    }

    int targetEnd(int pair) {
        return (char) spans[pair];
    }

    Bispan bispan(int pair) {
        return new Bispan(sourceStart(pair), sourceEnd(pair), targetStart(pair), targetEnd(pair));
    }

    Links links() {
        return links;
    }

    /** The first link of this source position or a later one. */
    int firstLink(int position) {
        return firstLinks[position];
    }

    boolean isTight(int pair) {
        return tight.get(pair);
    }

    int linkCount(int pair) {
        return firstLinks[sourceEnd(pair)] - firstLinks[sourceStart(pair)];
    }

    /** {@code targetLinks[p]} is the number of links before target position {@code p}. */
    private void addStartingAt(int start, int[] targetLinks, int maxSpan, LongArrayList found) {
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int end = start + 1; end < firstLinks.length && end - start <= maxSpan; end++) {
            for (int link = firstLinks[end - 1]; link < firstLinks[end]; link++) {
                low = Math.min(low, links.target(link));
                high = Math.max(high, links.target(link) + 1);
            }
            int inside = firstLinks[end] - firstLinks[start];
            if (inside == 0 || targetLinks[high] - targetLinks[low] != inside) {
                continue;
            }
            boolean linkedEdges = firstLinks[start + 1] > firstLinks[start] && firstLinks[end] > firstLinks[end - 1];
            // The target side may grow over words that have no links.
            for (int from = low; from >= Math.max(0, high - maxSpan) && targetLinks[from] == targetLinks[low]; from--) {
                int last = Math.min(targetLinks.length - 1, from + maxSpan);
                for (int to = high; to <= last && targetLinks[to] == targetLinks[high]; to++) {
                    tight.set(found.size(), linkedEdges && from == low && to == high);
                    found.add((long) start << 48 | (long) end << 32 | (long) from << 16 | to);
                }
            }
        }
    }

    private static void accumulate(int[] counts) {
        for (int at = 1; at < counts.length; at++) {
            counts[at] += counts[at - 1];
        }
    }
}
