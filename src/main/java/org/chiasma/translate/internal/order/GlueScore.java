package org.chiasma.translate.internal.order;

import java.util.List;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.Input;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Scores;

/**
 * How likely the direction of each join is, and how many there are of each: the MEGR of He, Meng and Yu (2010). Where a
 * very long sentence is glued from left to right, those joins count as straight ones.
 */
record GlueScore(PatternOdds odds, PatternValue value) implements Feature.OfTree {
    static List<String> labels(PatternValue value) {
        return List.of(value.label("glue direction"), "straight glue", "inverted glue");
    }

    @Override
    public List<String> labels() {
        return labels(value);
    }

    @Override
    public long combine(Item item, int slot, Input input, Scores scores) {
        boolean joins = switch (item.option.kind) {
            case STRAIGHT, INVERTED -> true;
            case GLUE -> item.tails[0].end > 0;
            case RULE, UNKNOWN, BEGIN, END -> false;
        };
        if (joins) {
            scores.add(0, value.of(odds.probability(SourcePattern.X1X2, item, slot)));
            scores.add(item.option.kind == Step.Kind.INVERTED ? 2 : 1, 1);
        }
        return odds.state(item, slot, input);
    }
}
