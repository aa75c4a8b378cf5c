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

    /** How far the parse is. A beam compares only configurations of one stage, and all derivations end at the same. */
    int stage();

    boolean isFinal();

    /** At least one move is permitted until the configuration is final. */
    boolean permits(Move move);

    Configuration after(Move move);

    /** The move towards {@code gold}, from a configuration that only such moves led to. */
    Move oracle(GoldTree gold);
}
