package org.chiasma.translate.internal;

import java.util.List;
import org.chiasma.translate.rules.RuleTable;

/** The scores that table number {@code index} gives its own rules. Any other rule has 0 here. */
public record TableScores(int index, RuleTable table, List<String> labels) implements Feature.OfRule {
    @Override
    public void score(Option option, Scores scores) {
        if (option.table == index) {
            for (int k = 0; k < table.scoreCount(); k++) {
                scores.add(k, table.score(option.rule, k));
            }
        }
    }
}
