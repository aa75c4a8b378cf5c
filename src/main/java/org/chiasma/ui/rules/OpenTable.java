package org.chiasma.ui.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.project.rules.TableOrigin;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.induced.InducedTable;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleTable;

/**
 * A table that has been loaded.
 *
 * @param induced whether it holds an induced grammar, as it is or as a system has it
 */
record OpenTable(TableEntry entry, RuleBrowser browser, boolean induced) {
    RuleTable table() {
        return browser.table();
    }

    /** The browser's measures. A table file names no scores, so those of an induced grammar get their names here. */
    List<Measure> measures() {
        List<Measure> measures = new ArrayList<>(browser.measures());
        int named = induced ? Math.min(table().scoreCount(), InducedTable.DECODER_SCORES.size()) : 0;
        for (int score = 0; score < named; score++) {
            measures.set(
                    score,
                    new Measure(
                            InducedTable.DECODER_SCORES.get(score),
                            measures.get(score).value()));
        }
        return measures;
    }

    boolean canBeSwitched() {
        return entry instanceof TableEntry.Stored;
    }

    /** The settings that it was extracted with, if they are known. */
    Optional<ExtractionSettings> settings() {
        return entry instanceof TableEntry.Stored stored
                ? stored.offer().origin().map(TableOrigin::settings)
                : Optional.empty();
    }

    /** Whether the text that it comes from is known. */
    boolean hasText() {
        return !canBeSwitched() || settings().isPresent();
    }
}
