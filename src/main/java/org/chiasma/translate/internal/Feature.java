package org.chiasma.translate.internal;

import java.util.List;

/** An immutable feature function. It implements one or more of the kinds below, by what it needs to see. */
public interface Feature {
    /** What each of its values is. */
    List<String> labels();

    /** Has work to do once for each sentence, and does its scoring through the feature that holds the results. */
    interface OfSentence extends Feature {
        /** A feature of the other kinds, with the same labels. One thread uses it at a time, so it may keep caches. */
        Feature on(Input input);
    }

    /**
     * With such a feature, the glue of a Hiero grammar is the straight and the inverted rule of a bracketing grammar (He,
     * Meng and Yu 2010), which the span limit does not bind.
     */
    interface Bracketing extends Feature {}

    /** Scores a rule, once for all sentences. */
    interface OfRule extends Feature {
        void score(Option option, Scores scores);
    }

    /** Scores a rule on a span of a sentence, and may look at the spans of its tails. */
    interface OfSpan extends Feature {
        void score(Item item, Input input, Scores scores);
    }

    /** Scores a rule in the context of other rules, of which it keeps what it needs in a long. */
    interface Stateful extends Feature {
        /** Guesses what a rule will get, to rank it before its context is known. */
        default void estimate(Option option, Input input, Scores scores) {}
    }

    /** A stateful feature of the phrase-based decoder. */
    interface OfPrefix extends Stateful {
        long startState();

        /** Scores {@code item} after a translation in {@code state}, and returns the next state. */
        long extend(long state, Item item, Input input, Scores scores);

        /** Guesses what it takes to get from a phrase that ends at {@code end} to one that starts at {@code start}. */
        default void foresee(int end, int start, Scores scores) {}
    }

    /** A stateful feature of the chart decoder. */
    interface OfTree extends Stateful {
        /** Scores what {@code item} adds to its tails, whose states are at {@code slot}, and returns its own state. */
        long combine(Item item, int slot, Input input, Scores scores);
    }
}
