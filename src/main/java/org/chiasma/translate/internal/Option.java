package org.chiasma.translate.internal;

import java.util.Comparator;
import org.chiasma.translate.Step;

/**
 * A rule as a decoder uses it, with all that can be scored without a sentence. A symbol of its target is a word of
 * {@link Input#word}, from 0, or {@code -1 - k} for gap {@code k}.
 */
public final class Option {
    public static final Comparator<Option> BEST_FIRST = (one, other) -> Double.compare(other.estimate, one.estimate);

    public final Step.Kind kind;
    public final int table;
    public final int rule;
    public final int[] target;

    /** The weighted rule features. */
    double score;

    double estimate;

    Option(Step.Kind kind, int table, int rule, int[] target) {
        this.kind = kind;
        this.table = table;
        this.rule = rule;
        this.target = target;
    }

    /** The score, with the stateful features' guess of what it will cost in any context. */
    public double estimate() {
        return estimate;
    }
}
