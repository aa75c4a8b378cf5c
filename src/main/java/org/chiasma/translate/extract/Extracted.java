package org.chiasma.translate.extract;

import org.chiasma.translate.rules.RuleTable;

/**
 * The result of an extraction.
 *
 * @param found the number of distinct rules, those that were dropped included
 * @param pruning a sentence for the user on what was dropped to keep within the limit; empty if nothing was. The rules
 *     that are left have the scores that they would have had in the whole table.
 */
public record Extracted(RuleTable table, long found, String pruning) {}
