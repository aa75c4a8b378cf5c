package org.chiasma.translate.internal;

import java.util.List;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.rules.RuleTable;

/** One numbering of the target words of several tables. */
public final class TargetWords {
    private final Vocabulary all;

    /** By table, and by that table's id. */
    private final int[][] ids;

    public TargetWords(List<RuleTable> tables) {
        all = new Vocabulary(tables.stream()
                .flatMap(table -> table.targetWords().words().stream())
                .distinct()
                .toList());
        ids = tables.stream().map(table -> all.ids(table.targetWords().words())).toArray(int[][]::new);
    }

    Vocabulary vocabulary() {
        return all;
    }

    /** A rule's target side in this numbering. */
    int[] renumber(int table, int[] symbols) {
        for (int place = 0; place < symbols.length; place++) {
            symbols[place] = symbols[place] < 0 ? symbols[place] : ids[table][symbols[place]];
        }
        return symbols;
    }
}
