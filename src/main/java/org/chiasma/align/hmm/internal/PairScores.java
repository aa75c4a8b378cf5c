package org.chiasma.align.hmm.internal;

import org.chiasma.align.internal.LexicalTable;

/** The lexical terms of one sentence pair, in both directions. */
final class PairScores {
    final WordFactors source;
    final WordFactors target;

    /** Source words emit target words. */
    final Emissions forward;

    final Emissions reverse;

    /** By level, the table's slot for each cell, at {@code source * targetLength + target}. */
    final int[][] slots = new int[Stems.LEVELS][];

    /** The scores before any level's links are added. */
    PairScores(WordFactors source, WordFactors target) {
        this.source = source;
        this.target = target;
        forward = source.floor(target);
        reverse = target.floor(source);
    }

    /** Adds what one level's table holds for the pair's stems. */
    void add(int level, LexicalTable links) {
        int[] rows = source.words.stems[level];
        int[] columns = target.words.stems[level];
        int[] cellSlots = new int[rows.length * columns.length];
        int[] positions = new int[columns.length];
        int[] found = new int[columns.length];
        float[] columnWeights = target.weights[level];
        float[] columnRarities = target.rarities[level];
        for (int row = 0; row < rows.length; row++) {
            int count = links.index().matches(rows[row], columns, positions, found);
            float weight = source.weights[level][row];
            float rarity = source.rarities[level][row];
            for (int entry = 0; entry < count; entry++) {
                int column = positions[entry];
                int cell = row * columns.length + column;
                float value = links.value(found[entry]);
                cellSlots[cell] = found[entry];
                forward.ratios[column * rows.length + row] += value * weight * columnRarities[column];
                reverse.ratios[cell] += value * columnWeights[column] * rarity;
            }
        }
        slots[level] = cellSlots;
    }

    /** Adds links between the whole words at one source and one target position. */
    void addWordLinks(int row, int column, float links) {
        forward.ratios[column * forward.states + row] += links * source.weights[0][row] * target.rarities[0][column];
        reverse.ratios[row * reverse.states + column] += links * target.weights[0][column] * source.rarities[0][row];
    }
}
