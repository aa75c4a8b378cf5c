package org.chiasma.translate.rules;

/**
 * A table and what its file was.
 *
 * @param total the number of rules in the file, kept or not
 */
public record ReadRules(RuleTable table, RuleFormat format, int total) {}
