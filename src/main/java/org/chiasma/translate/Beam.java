package org.chiasma.translate;

import java.util.List;

/** A stack of a phrase-based search, or a cell of a chart, as the search left it. */
public interface Beam {
    /** A cell's words. A stack's span starts at 0, and its length is the number of words that are covered. */
    Span span();

    /** Whether this is a cell of sentence beginnings, which glue rules build. */
    boolean isGlue();

    int count(Hypothesis.Fate fate);

    /** How many kept hypotheses rank above the one that the best translation goes through; -1 if it goes through none. */
    int placeOfBestPath();

    /** The rank of the last hypothesis that was taken, which every pruned one was below when the beam was full. */
    double threshold();

    /** All that were kept or recombined and the best of the pruned, by falling rank. Worked out at each call. */
    List<Hypothesis> hypotheses();
}
