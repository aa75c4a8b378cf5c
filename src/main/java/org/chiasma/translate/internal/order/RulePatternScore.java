package org.chiasma.translate.internal.order;

import java.util.List;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.Input;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Scores;

/**
 * How likely the target pattern of each hierarchical rule is in its place: the MEHR of He, Meng and Yu (2010). A rule with
 * more than two gaps or with neighbouring ones, which only a table from elsewhere has, is not scored.
 */
record RulePatternScore(PatternOdds odds, PatternValue value) implements Feature.OfTree {
    static List<String> labels(PatternValue value) {
        return List.of(value.label("rule pattern"));
    }

    @Override
    public List<String> labels() {
        return labels(value);
    }

    @Override
    public long combine(Item item, int slot, Input input, Scores scores) {
        if (item.option.kind.isGlue()) {
            // No rule takes the spine as its tail, so its words need not keep items apart.
            return 0;
        }
        Item[] tails = item.tails;
        if (tails.length == 1 || (tails.length == 2 && tails[0].end < tails[1].start)) {
            SourcePattern pattern =
                    SourcePattern.of(tails.length, tails[0].start > item.start, tails[tails.length - 1].end < item.end);
            scores.add(0, value.of(odds.probability(pattern, item, slot)));
        }
        return odds.state(item, slot, input);
    }
}
