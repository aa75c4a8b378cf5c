package org.chiasma.translate;

import java.util.List;

/** Why a decoder did or did not give a wanted translation. */
public sealed interface Verdict {
    /** The best derivation of the wanted words, or of as many as can be reached. */
    Derivation evidence();

    /** It did. */
    record Chosen(Derivation evidence) implements Verdict {}

    /** The model scores {@code winner} at least as high. */
    record Outscored(Derivation evidence, Derivation winner) implements Verdict {}

    /**
     * The model prefers the wanted translation to {@code winner}, but the search lost it.
     *
     * @param step the first step of the evidence that the search did not keep
     * @param byTableLimit true if that step's rule is not among the best for its source side; false if the beam was full
     */
    record Pruned(Derivation evidence, Derivation winner, int step, boolean byTableLimit) implements Verdict {}

    /**
     * The rules can build it, but not within the distortion limit or span limit.
     *
     * @param needed the lowest limit that allows it
     * @param step the first step of the evidence that is over the present limit
     */
    record BeyondLimit(Derivation evidence, int needed, int step) implements Verdict {}

    /**
     * The rules cannot build it. If both lists are empty, every word has a rule, but the rules do not fit together.
     *
     * @param source the positions of the source words that no rule translates into anything wanted
     * @param target the positions of the wanted words that no rule for this sentence gives
     * @param certain false if there were too many ways to try them all
     */
    record Unreachable(Derivation evidence, List<Integer> source, List<Integer> target, boolean certain)
            implements Verdict {
        public Unreachable {
            source = List.copyOf(source);
            target = List.copyOf(target);
        }
    }
}
