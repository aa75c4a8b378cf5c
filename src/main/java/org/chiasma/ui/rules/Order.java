package org.chiasma.ui.rules;

import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.RuleBrowser;

/** The column, by its title, that rules are sorted by. Any other title leaves them in the table's order. */
record Order(String column, boolean descending) {
    static final String SOURCE = "Source";
    static final String TARGET = "Target";

    /** The most frequent rules first, or else the most probable. */
    static Order usual(RuleBrowser browser) {
        return browser.table().countColumns() == 3 ? new Order(RuleBrowser.COUNT, true) : bestFirst(browser);
    }

    static Order bestFirst(RuleBrowser browser) {
        return new Order(browser.mainScore().map(Measure::name).orElse(""), true);
    }

    int[] apply(RuleBrowser browser, List<Measure> measures, int[] rules, Progress progress) {
        return switch (column) {
            case SOURCE -> browser.sortedBySource(rules, descending, progress);
            case TARGET -> browser.sortedByTarget(rules, descending, progress);
            default ->
                measures.stream()
                        .filter(measure -> measure.name().equals(column))
                        .findFirst()
                        .map(measure -> RuleBrowser.sortedBy(measure, rules, descending))
                        .orElse(rules);
        };
    }
}
