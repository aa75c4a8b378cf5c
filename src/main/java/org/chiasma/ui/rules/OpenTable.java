package org.chiasma.ui.rules;

import java.util.Optional;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.project.rules.TableOrigin;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleTable;

/** A table that has been loaded. */
record OpenTable(TableEntry entry, RuleBrowser browser) {
    RuleTable table() {
        return browser.table();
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
