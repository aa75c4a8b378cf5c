package org.chiasma.translate.rules;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one token on a side of a rule means.
 *
 * @param symbol a word's id in the table, or {@link RuleTable#GAP}
 * @param known a source word's id among the sentences that the table is read for, or -1
 * @param index the number that a grammar gives a gap, from 1; 0 if it gives none
 */
record Token(int symbol, int known, int index, Label label) {
    private static final Pattern MOSES_GAP = Pattern.compile("\\[(.+)]\\[(.+)]");
    private static final Pattern GRAMMAR_GAP = Pattern.compile("\\[(?:(.+),)?(\\d{1,4})]");

    /** The gap that {@code text} is in this format, if it is one. */
    static Optional<Token> gap(String text, RuleFormat format) {
        if (!text.startsWith("[") || !(format.isGrammar() || format == RuleFormat.MOSES_HIERARCHICAL)) {
            return Optional.empty();
        }
        Matcher parts = (format.isGrammar() ? GRAMMAR_GAP : MOSES_GAP).matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        if (format.isGrammar()) {
            Label label = parts.group(1) == null ? Label.X : Label.of(parts.group(1));
            return Optional.of(new Token(RuleTable.GAP, RuleTable.GAP, Integer.parseInt(parts.group(2)), label));
        }
        return Optional.of(new Token(RuleTable.GAP, RuleTable.GAP, 0, new Label(parts.group(1), parts.group(2))));
    }

    /** The name between the brackets of {@code [X]}; empty if the text is anything else. */
    static String bracketed(String text) {
        boolean plain = text.length() > 2 && text.startsWith("[") && text.endsWith("]") && !text.contains("][");
        return plain ? text.substring(1, text.length() - 1) : "";
    }

    boolean isGap() {
        return symbol < 0;
    }
}
