package org.chiasma.align.giza;

import org.chiasma.align.internal.Counts;
import org.chiasma.align.internal.LexicalTable;

/** The translation probabilities of one sentence pair at a time, looked up once. One thread owns it. */
final class Translations {
    /** A link that is less probable than this is not counted. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Lexicon lexicon;
    private final int[] slots;
    private final double[][] probabilities;

    /** Has room for pairs up to the lengths of {@code room}. */
    Translations(Lexicon lexicon, Room room) {
        this.lexicon = lexicon;
        slots = new int[room.source() * room.target()];
        probabilities = room.newMatrix();
    }

    /** Returns the probabilities by target and then source position. They last until the next call. */
    double[][] load(WordIds pair) {
        LexicalTable words = lexicon.words();
        pair.findSlots(words.index(), slots);
        int sources = pair.sourceLength();
        int targets = pair.targetLength();
        for (int target = 0; target < targets; target++) {
            double[] row = probabilities[target];
            row[WordIds.EMPTY] = lexicon.ofEmpty(pair.target(target));
            for (int source = 1; source <= sources; source++) {
                row[source] = words.value(slots[(source - 1) * targets + target]);
            }
        }
        return probabilities;
    }

    /** Counts the links of the pair that was loaded last. */
    void count(WordIds pair, double[][] posteriors, Counts.Tally words, Counts.Tally empty) {
        int sources = pair.sourceLength();
        int targets = pair.targetLength();
        for (int target = 0; target < targets; target++) {
            double[] row = posteriors[target];
            empty.add(pair.target(target), row[WordIds.EMPTY]);
            for (int source = 1; source <= sources; source++) {
                if (row[source] > NEGLIGIBLE) {
                    words.add(slots[(source - 1) * targets + target], row[source]);
                }
            }
        }
    }
}
