package org.chiasma.figure.layout;

import org.chiasma.text.SentencePair;

/** A value from 0 to 1 for every pair of words, shown as shading. */
@FunctionalInterface
public interface Heat {
    /** The most cells that are shaded. */
    int MOST_CELLS = 60_000;

    double at(int source, int target);

    /** Whether a pair is small enough to be shaded. */
    static boolean suits(SentencePair pair) {
        return (long) pair.source().size() * pair.target().size() <= MOST_CELLS;
    }
}
