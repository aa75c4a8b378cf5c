package org.chiasma.syntax.parser;

import java.util.List;

/** The transitions. They carry no labels, which {@link Labeller} adds to the finished tree. */
enum Move {
    /** Takes the following word in hand. */
    SHIFT,
    /** Next heads Top. */
    LEFT,
    /** Top heads Next. */
    RIGHT,
    /** Leaves Top behind without an arc: arc-eager's REDUCE and Covington's NO-ARC. */
    REDUCE;

    /** A move's index here is its class in the learner. */
    static final List<Move> ALL = List.of(values());
}
