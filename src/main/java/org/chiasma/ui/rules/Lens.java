package org.chiasma.ui.rules;

import java.util.List;
import java.util.function.IntPredicate;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.RuleTable;
import org.jspecify.annotations.Nullable;

/** What a tool adds to the list of one table: a test that rules must pass, and columns. */
record Lens(@Nullable RuleTable table, IntPredicate keeps, List<Measure> measures) {
    static final Lens NONE = new Lens(null, rule -> true, List.of());

    /** This lens if it was made for that table; a tool may still be working on a new one. */
    Lens on(OpenTable open) {
        return open.table().equals(table) ? this : NONE;
    }
}
