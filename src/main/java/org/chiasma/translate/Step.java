package org.chiasma.translate;

import java.util.List;
import org.chiasma.translate.rules.Symbol;

/**
 * One use of a rule in a derivation.
 *
 * @param table which of the decoder's tables has the rule, or -1 if none does
 * @param rule its number in that table, or -1
 * @param span the source under it, gaps included
 * @param children the earlier steps that fill its gaps, in source order
 * @param values what this step adds to each feature
 */
public record Step(
        Kind kind, int table, int rule, Span span, List<Integer> children, List<Symbol> target, FeatureValues values) {
    /** Where a step's rule comes from. */
    public enum Kind {
        /** A phrase pair or a Hiero rule. */
        RULE,
        /** A source word that no rule translates on its own, copied. */
        UNKNOWN,
        /** The start of the sentence, to which a chart decoder glues the rest. */
        BEGIN,
        /** What has been translated so far, and then one more piece. */
        GLUE,
        /** The end of the sentence. */
        END,
        /** Two neighbours in their order. */
        STRAIGHT,
        /** Two neighbours exchanged. */
        INVERTED;

        /** Whether such a step is on the spine of a tree, which joins its pieces from left to right. */
        public boolean isGlue() {
            return this == BEGIN || this == GLUE || this == END;
        }
    }

    public Step {
        children = List.copyOf(children);
        target = List.copyOf(target);
    }

    /** Whether the rule puts a later gap before an earlier one. */
    public boolean swapsGaps() {
        int last = -1;
        for (Symbol symbol : target) {
            if (symbol instanceof Symbol.Gap gap) {
                if (gap.index() < last) {
                    return true;
                }
                last = gap.index();
            }
        }
        return false;
    }
}
