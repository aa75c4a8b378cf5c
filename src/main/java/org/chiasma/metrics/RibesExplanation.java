package org.chiasma.metrics;

import java.util.List;

/**
 * Why a sentence has its RIBES. All factors are from 0 to 1, and before their exponents.
 *
 * @param hypothesis the words as the metric sees them, so usually lower-cased
 * @param links in the hypothesis's order; two may share a reference word
 * @param nkt the share of the pairs of links that are in the reference's order
 * @param nsr Spearman's rho of the same order, moved to the range 0 to 1
 * @param precision the share of the hypothesis's words that have a link
 */
public record RibesExplanation(
        List<String> hypothesis,
        List<String> reference,
        List<Link> links,
        double nkt,
        double nsr,
        double precision,
        double brevityPenalty,
        double score) {
    /** What occurs exactly once in each sentence, and so made a link. */
    public enum Rule {
        UNIQUE_WORD,
        /** The word with the words before it. */
        LEFT_CONTEXT,
        /** The word with the words after it. */
        RIGHT_CONTEXT
    }

    /**
     * A link between two positions, which count from 0.
     *
     * @param context how many neighbours it took; 0 for a unique word
     */
    public record Link(int hypothesis, int reference, Rule rule, int context) {}

    public RibesExplanation {
        hypothesis = List.copyOf(hypothesis);
        reference = List.copyOf(reference);
        links = List.copyOf(links);
    }

    /** How many pairs of links there are. */
    public long pairs() {
        return WordOrder.pairs(links);
    }

    /** How many of them neither cross nor meet. */
    public long pairsInOrder() {
        return WordOrder.pairsInOrder(links);
    }
}
