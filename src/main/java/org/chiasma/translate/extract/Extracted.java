package org.chiasma.translate.extract;

import org.chiasma.translate.rules.RuleTable;

/**
 * The result of an extraction.
 *
 * @param settings those that were used, whose {@link Edges} are stricter than was asked if the text yields too much
 * @param found the number of distinct rules, those that were dropped included
 * @param pruning sentences for the user on what was left out to keep within the limit; empty if nothing was. The rules
 *     that are left have the scores that they would have had in the whole table.
 */
public record Extracted(RuleTable table, long found, String pruning, ExtractionSettings settings) {}
