package org.chiasma.metrics.internal;

import org.chiasma.align.Links;

/** What can be said of one pair's links without gold: how many each word has, and how many cross. */
public final class LinkShape {
    /** Words with more links are counted with those that have this many. */
    public static final int HIGHEST_FERTILITY = 4;

    private static final int CLASSES = HIGHEST_FERTILITY + 1;

    /** Words by fertility: the source's classes, then the target's. */
    private final int[] words = new int[2 * CLASSES];

    private final int links;
    private final long crossings;

    public LinkShape(Links links, int sourceLength, int targetLength) {
        this.links = links.size();
        this.crossings = crossings(links, targetLength);
        for (int fertility : fertilities(links, true, sourceLength)) {
            words[fertility]++;
        }
        for (int fertility : fertilities(links, false, targetLength)) {
            words[CLASSES + fertility]++;
        }
    }

    /** The number of links of each word on one side, up to {@link #HIGHEST_FERTILITY}. */
    public static int[] fertilities(Links links, boolean inSource, int length) {
        int[] fertilities = new int[length];
        for (int link = 0; link < links.size(); link++) {
            int word = inSource ? links.source(link) : links.target(link);
            fertilities[word] = Math.min(HIGHEST_FERTILITY, fertilities[word] + 1);
        }
        return fertilities;
    }

    /** How many words of one side have so many links. */
    public int words(boolean inSource, int fertility) {
        return words[(inSource ? 0 : CLASSES) + fertility];
    }

    public int links() {
        return links;
    }

    /** The number of ways to choose two links. */
    public long linkPairs() {
        return (long) links * (links - 1) / 2;
    }

    /** The pairs of links whose order differs between the sides. Links that share a word do not cross. */
    public long crossings() {
        return crossings;
    }

    /** Links come by source and then target, so an earlier link with a later target has an earlier source. */
    private static long crossings(Links links, int targetLength) {
        int[] earlier = new int[targetLength];
        int furthest = 0;
        long crossings = 0;
        for (int link = 0; link < links.size(); link++) {
            for (int target = links.target(link) + 1; target <= furthest; target++) {
                crossings += earlier[target];
            }
            earlier[links.target(link)]++;
            furthest = Math.max(furthest, links.target(link));
        }
        return crossings;
    }
}
