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
        for (int row = 0; row < rows.length; row++) {
            int count = links.index().matches(rows[row], columns, positions, found);
            for (int entry = 0; entry < count; entry++) {
                cellSlots[row * columns.length + positions[entry]] = found[entry];
                add(level, row, positions[entry], links.value(found[entry]));
            }
        }
        slots[level] = cellSlots;
    }

    /** Adds links between the stems at one source and one target position. */
    void add(int level, int row, int column, float links) {
        forward.ratios[column * forward.states + row] +=
                links * source.weights[level][row] * target.rarities[level][column];
        reverse.ratios[row * reverse.states + column] +=
                links * target.weights[level][column] * source.rarities[level][row];
    }
}
