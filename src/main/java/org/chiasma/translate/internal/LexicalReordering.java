package org.chiasma.translate.internal;

import java.util.List;
import org.chiasma.translate.rules.RuleTable;

/**
 * Moses' msd-bidirectional-fe model: whether two phrases in a row are monotone, swapped or apart in the source is scored
 * once by each of them. The state is the last phrase: from the top, 6 bits of table, 32 of rule, 13 of start, 13 of end.
 */
public final class LexicalReordering implements Feature.OfPrefix {
    public static final int MOST_TABLES = 62;

    private static final int MONOTONE = 0;
    private static final int SWAP = 1;
    private static final int APART = 2;
    private static final int FORWARD = 3;
    private static final int POSITION_BITS = 13;
    private static final int POSITION = (1 << POSITION_BITS) - 1;

    private static final int RULE_SHIFT = 2 * POSITION_BITS;
    private static final int TABLE_SHIFT = RULE_SHIFT + Integer.SIZE;

    private final RuleTable[] tables;

    /** The decoder's tables, in its order, each with this model's orientations. */
    public LexicalReordering(List<RuleTable> tables) {
        this.tables = tables.toArray(RuleTable[]::new);
    }

    @Override
    public List<String> labels() {
        return List.of(
                "monotone after", "swapped after", "apart after", "monotone before", "swapped before", "apart before");
    }

    /** An empty phrase at 0, from no table. */
    @Override
    public long startState() {
        return 0;
    }

    @Override
    public long extend(long state, Item item, Input input, Scores scores) {
        int lastEnd = (int) state & POSITION;
        int lastStart = (int) (state >>> POSITION_BITS) & POSITION;
        int lastTable = (int) (state >>> TABLE_SHIFT) - 1;
        int orientation = item.start == lastEnd ? MONOTONE : item.end == lastStart ? SWAP : APART;
        Option option = item.option;
        if (option.table >= 0) {
            scores.add(orientation, tables[option.table].orientation(option.rule, orientation));
        }
        if (lastTable >= 0) {
            scores.add(
                    FORWARD + orientation,
                    tables[lastTable].orientation((int) (state >>> RULE_SHIFT), FORWARD + orientation));
        }
        return (long) (option.table + 1) << TABLE_SHIFT
                | Integer.toUnsignedLong(option.rule) << RULE_SHIFT
                | (long) item.start << POSITION_BITS
                | item.end;
    }
}
