package org.chiasma.align.hmm.internal;

/**
 * One direction's lexical terms for one sentence pair. The direction steps through the words of one sentence, and at
 * each step a state, which is a word of the other, or the empty word emits it. Each term is divided by the emitted
 * word's relative frequency, which cancels in the posteriors.
 */
final class Emissions {
    final int states;
    final int steps;

    /** At {@code step * states + state}. */
    final float[] ratios;

    /** The empty word's, by step. */
    final float[] emptyRatios;

    Emissions(int states, int steps) {
        this.states = states;
        this.steps = steps;
        ratios = new float[states * steps];
        emptyRatios = new float[steps];
    }
}
