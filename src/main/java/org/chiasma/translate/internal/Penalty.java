package org.chiasma.translate.internal;

import java.util.List;
import org.chiasma.translate.Step;

/** The features that count. Their signs and sizes are Moses'. */
public enum Penalty implements Feature.OfRule {
    /** Minus one for each target word, and in a chart for each of the two ends of the sentence. */
    WORD("words") {
        @Override
        public void score(Option option, Scores scores) {
            int words = option.kind == Step.Kind.BEGIN || option.kind == Step.Kind.END ? 1 : 0;
            for (int symbol : option.target) {
                words += symbol >= 0 ? 1 : 0;
            }
            scores.add(0, -words);
        }
    },
    /** One for each rule, except the two of an ITG, which {@link Inversions} counts. */
    PHRASE("rules") {
        @Override
        public void score(Option option, Scores scores) {
            scores.add(0, option.kind == Step.Kind.STRAIGHT || option.kind == Step.Kind.INVERTED ? 0 : 1);
        }
    },
    UNKNOWN_WORD("unknown words") {
        @Override
        public void score(Option option, Scores scores) {
            scores.add(0, option.kind == Step.Kind.UNKNOWN ? -100 : 0);
        }
    };

    private final String label;

    Penalty(String label) {
        this.label = label;
    }

    @Override
    public List<String> labels() {
        return List.of(label);
    }
}
