package org.chiasma.align.hmm.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The back-off of the {@link Lexicon}, unrolled for the words of one sentence: t(f | e) / p(f) is e's floor plus, at
 * each level, the links of the two stems times e's weight times f's rarity.
 */
final class WordFactors {
    /** β: a word relies on its stem as much as on itself when it has this many links. */
    private static final float STEM_WEIGHT = 6;

    /** β for the shortest prefix and the ending. */
    private static final float UNIGRAM_WEIGHT = 3;

    /** The share of every word's translations that is drawn from the words' frequencies alone. */
    private static final float NOISE = 0.1f;

    /** The share that is drawn from the translations of its ending. */
    private static final float ENDING_SHARE = 0.2f;

    /** The tokens' worth of weight that a stem's share of unlinked tokens has in its word's share. */
    private static final float UNLINKED_STEM_WEIGHT = 3;

    final Side.Encoded words;

    /** By level and position. */
    final float[][] weights;

    /** By level and position, the reciprocal of the stem's relative frequency. */
    final float[][] rarities;

    private final float[] floors;
    private final float[] emptyRatios;

    /** Takes the side's margin at each level. */
    WordFactors(Side side, Side.Encoded words, List<LinkTable.Margin> margins) {
        this.words = words;
        weights = new float[Stems.LEVELS][];
        rarities = new float[Stems.LEVELS][];
        floors = new float[words.length()];
        emptyRatios = new float[words.length()];
        float usualUnlinked = (margins.get(0).unlinkedSum() + 1) / (float) (side.tokenCount() + 1);
        Arrays.fill(floors, 1 - NOISE - ENDING_SHARE);
        Arrays.fill(emptyRatios, usualUnlinked);
        for (int level = 0; level < Stems.ENDING; level++) {
            weigh(side, margins.get(level), level, floors);
        }
        float[] endingFloors = new float[words.length()];
        Arrays.fill(endingFloors, ENDING_SHARE);
        weigh(side, margins.get(Stems.ENDING), Stems.ENDING, endingFloors);
        for (int level = Stems.ENDING; level >= 0; level--) {
            smoothUnlinked(side, margins.get(level), level);
        }
        for (int position = 0; position < floors.length; position++) {
            floors[position] += endingFloors[position] + NOISE;
            emptyRatios[position] /= usualUnlinked;
        }
    }

    /** The emissions of the words of {@code emitted} by these words, if no two had any links. */
    Emissions floor(WordFactors emitted) {
        Emissions emissions = new Emissions(floors.length, emitted.floors.length);
        for (int step = 0; step < emissions.steps; step++) {
            System.arraycopy(floors, 0, emissions.ratios, step * emissions.states, emissions.states);
        }
        System.arraycopy(emitted.emptyRatios, 0, emissions.emptyRatios, 0, emissions.steps);
        return emissions;
    }

    /** Gives the level its part of the weight that remains at each position, and leaves the rest there. */
    private void weigh(Side side, LinkTable.Margin margin, int level, float[] remaining) {
        float backOff = level < Stems.ENDING - 1 ? STEM_WEIGHT : UNIGRAM_WEIGHT;
        weights[level] = new float[remaining.length];
        rarities[level] = new float[remaining.length];
        for (int position = 0; position < remaining.length; position++) {
            int stem = words.stems[level][position];
            weights[level][position] = remaining[position] / (margin.links(stem) + backOff);
            rarities[level][position] = side.rarity(level, stem);
            remaining[position] = weights[level][position] * backOff;
        }
    }

    /** Replaces the share of unlinked tokens in {@code emptyRatios} by that of this level's stem, smoothed with it. */
    private void smoothUnlinked(Side side, LinkTable.Margin margin, int level) {
        for (int position = 0; position < floors.length; position++) {
            int stem = words.stems[level][position];
            emptyRatios[position] = (margin.unlinked(stem) + UNLINKED_STEM_WEIGHT * emptyRatios[position])
                    / (side.frequency(level, stem) + UNLINKED_STEM_WEIGHT);
        }
    }
}
