package org.chiasma.translate.internal.search;

import org.chiasma.translate.Search;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Scorer;

/**
 * How many source words the nodes of one sentence's chart may have under them.
 *
 * @param rule under a rule of a table: at least one, so that every sentence has a translation
 * @param cell under any node below the glue spine
 * @param onePiece whether the spine holds one tree of the whole sentence, and joins nothing
 */
record Widths(int rule, int cell, boolean onePiece) {
    /** Bracketing glue takes cubic time, so a sentence of more words than this is glued from left to right as well. */
    private static final int WIDEST_BRACKET = 50;

    static Widths of(Scorer scorer, Search search) {
        int length = scorer.input().length();
        int rule = search.allows(length) ? length : Math.max(1, search.reorderingLimit());
        if (!scorer.hasBracketingGlue()) {
            return new Widths(rule, rule, false);
        }
        return new Widths(rule, Math.max(rule, Math.min(length, WIDEST_BRACKET)), length <= WIDEST_BRACKET);
    }

    /** The lowest span limit that allows a step of this kind on this many words. */
    static int limitFor(Step.Kind kind, int words, Scorer scorer) {
        boolean bracket = kind != Step.Kind.RULE && words <= WIDEST_BRACKET && scorer.hasBracketingGlue();
        return kind.isGlue() || words == 1 || bracket ? 0 : words;
    }

    /** The first place from which a piece of the spine may reach to {@code end}. */
    int firstStart(int end) {
        return Math.max(0, end - cell);
    }

    int lastStart(int end) {
        return onePiece ? 0 : end - 1;
    }
}
