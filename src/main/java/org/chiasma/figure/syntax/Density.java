package org.chiasma.figure.syntax;

/** How tightly the words of a figure are set. Longer sentences give up room, and never a word or a label. */
enum Density {
    /** Level words with their tags, and labels on the arcs. */
    ROOMY(14, 19),
    /** Level words, with each arc's label upright above its dependent. */
    COMPACT(8, 12),
    /** Upright words and labels. */
    UPRIGHT(0, 7.5);

    /** The least distance between two level words. */
    final double space;

    /** The distance between an arc and the next one above it. */
    final double storey;

    Density(double space, double storey) {
        this.space = space;
        this.storey = storey;
    }
}
