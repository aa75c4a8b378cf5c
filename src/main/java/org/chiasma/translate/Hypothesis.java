package org.chiasma.translate;

/**
 * One entry of a stack or a chart cell.
 *
 * @param derivation the steps that lead to it, with its score
 * @param future the estimate for the words that are left, which is added to the score to rank a stack
 * @param winner for a recombined one, the place among its beam's hypotheses of the one that stands for it; else -1
 * @param onBestPath whether the best translation goes through it
 */
public record Hypothesis(Derivation derivation, double future, Fate fate, int winner, boolean onBestPath) {
    /** What became of a hypothesis. */
    public enum Fate {
        /** It could be built on. */
        KEPT,
        /** A better one looks the same to all that can follow. It remains for n-best lists. */
        RECOMBINED,
        /** It was scored, but the beam was full before its turn came. */
        PRUNED
    }

    public double rank() {
        return derivation.score() + future;
    }
}
