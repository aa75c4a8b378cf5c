package org.chiasma.syntax.parser;

/** An immutable state of a transition system. In every system an arc joins {@link #top} and {@link #next}. */
interface Configuration {
    Subtree top();

    /** The two words that matter most after Top: on a stack, those below it. */
    Subtree second();

    Subtree third();

    Subtree next();

    /** The position of the first word that has not been in hand. */
    int unread();

    /** How far the parse is. In a beam those ahead wait for the others, and all derivations end at one stage. */
    int stage();

    boolean isFinal();

    /** 0 if an arc between Top and Next would keep the tree projective; else what stands in the way, from 1 to 3. */
    default int obstacles() {
        return 0;
    }

    /** At least one move is permitted until the configuration is final. */
    boolean permits(Move move);

    Configuration after(Move move);

    /** The move towards {@code gold}, from a configuration that only such moves led to. */
    Move oracle(GoldTree gold);
}
