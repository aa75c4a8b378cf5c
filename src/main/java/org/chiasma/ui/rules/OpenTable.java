package org.chiasma.ui.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.project.rules.TableOrigin;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleTable;

/** A table that has been loaded. */
record OpenTable(TableEntry entry, RuleBrowser browser) {
    RuleTable table() {
        return browser.table();
    }

    /** The browser's measures. A table file names no scores, so that of an induced grammar gets its name here. */
    List<Measure> measures() {
        List<Measure> measures = new ArrayList<>(browser.measures());
        int own = RuleTable.STANDARD_SCORES.size();
        if (entry.run().startsWith("induce-") && table().scoreCount() > own) {
            measures.set(own, new Measure("p(e,f)", measures.get(own).value()));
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
