package org.chiasma.align.hmm.internal;

/**
 * What one of the two HMMs makes of a sentence pair. Each <i>word</i> of one sentence is emitted by at most one
 * <i>partner</i> in the other; both are given by position.
 */
public final class Direction {
    private final Emissions emissions;
    private final float[] posteriors;
    private final float[] rarities;

    Direction(Emissions emissions, float[] posteriors, float[] rarities) {
        this.emissions = emissions;
        this.posteriors = posteriors;
        this.rarities = rarities;
    }

    public int wordCount() {
        return emissions.steps;
    }

    public int partnerCount() {
        return emissions.states;
    }

    /** For one word, these add up to at most 1. */
    public float posterior(int word, int partner) {
        return posteriors[word * emissions.states + partner];
    }

    /** t(word | partner) over the word's relative frequency; always above 0. */
    public float ratio(int word, int partner) {
        return emissions.ratios[word * emissions.states + partner];
    }

    /** t(word | the empty word) over the word's relative frequency; always above 0. */
    public float emptyRatio(int word) {
        return emissions.emptyRatios[word];
    }

    /** The reciprocal of the word's relative frequency. */
    public float rarity(int word) {
        return rarities[word];
    }
}
