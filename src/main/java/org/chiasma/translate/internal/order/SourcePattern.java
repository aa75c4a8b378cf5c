package org.chiasma.translate.internal.order;

import java.util.List;

/**
 * A rule's source side with each run of words as F (He, Meng and Yu 2010). Each pattern has a classifier, whose labels
 * are the target patterns, with E for a run of words.
 */
enum SourcePattern {
    XF(1),
    FX(1),
    FXF(1),
    X1FX2(2),
    X1FX2F(2),
    FX1FX2(2),
    FX1FX2F(2),
    /** Glue, whose labels are {@link #STRAIGHT} and {@link #INVERTED}. */
    X1X2(2);

    static final int STRAIGHT = 0;
    static final int INVERTED = 1;

    /** In place of the label of a rule that has no target word. */
    static final int NO_LABEL = -1;

    /** The patterns of the rules that have words. */
    static final List<SourcePattern> HIERARCHICAL = List.of(XF, FX, FXF, X1FX2, X1FX2F, FX1FX2, FX1FX2F);

    /** The ways to put words before, between or after two gaps. */
    private static final int WORD_PLACINGS = 7;

    private final int gaps;

    SourcePattern(int gaps) {
        this.gaps = gaps;
    }

    /** The pattern of a rule with one gap, or with two that have words between them. */
    static SourcePattern of(int gaps, boolean wordsBefore, boolean wordsAfter) {
        if (gaps == 1) {
            return !wordsBefore ? XF : wordsAfter ? FXF : FX;
        }
        if (wordsBefore) {
            return wordsAfter ? FX1FX2F : FX1FX2;
        }
        return wordsAfter ? X1FX2F : X1FX2;
    }

    int gaps() {
        return gaps;
    }

    int labelCount() {
        return this == X1X2 ? 2 : gaps == 1 ? 3 : 2 * WORD_PLACINGS;
    }

    /** The label of a target side, in which a word is any number from 0 and gap {@code k} is {@code -1 - k}. */
    int label(int... target) {
        int placing = 0;
        int passed = 0;
        boolean swapped = false;
        for (int symbol : target) {
            if (symbol >= 0) {
                placing |= 1 << passed;
            } else {
                swapped |= symbol != -1 - passed;
                passed++;
            }
        }
        if (this == X1X2) {
            return swapped ? INVERTED : STRAIGHT;
        }
        return placing == 0 ? NO_LABEL : placing - 1 + (swapped ? WORD_PLACINGS : 0);
    }
}
