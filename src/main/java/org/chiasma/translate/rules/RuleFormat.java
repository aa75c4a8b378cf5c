package org.chiasma.translate.rules;

import java.util.Arrays;
import java.util.Optional;

/** The file formats of rule tables. */
public enum RuleFormat {
    /** {@code source ||| target ||| probabilities ||| links ||| counts}. */
    MOSES("moses", "Moses phrase table"),
    /** The same with gaps as {@code [X][X]}, tied by links, and the left-hand side after each side. */
    MOSES_HIERARCHICAL("moses-hiero", "Moses rule table"),
    /** {@code [X] ||| source ||| target ||| costs ||| links}, with gaps as {@code [X,1]}. */
    JOSHUA("joshua", "Joshua grammar"),
    /** As Joshua's, but with {@code name=value} features, which are scores and not costs. */
    CDEC("cdec", "cdec grammar"),
    /** {@code target source probability}, as in Moses' {@code lex.f2e}, with NULL for the empty word. */
    LEXICON("lexicon", "Moses word lexicon");

    static final String EMPTY_WORD = "NULL";

    private final String id;
    private final String title;

    RuleFormat(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public static Optional<RuleFormat> named(String id) {
        return Arrays.stream(values()).filter(format -> format.id.equals(id)).findFirst();
    }

    /** The Moses format that can hold {@code table}. */
    public static RuleFormat mosesFor(RuleTable table) {
        return table.isHierarchical() ? MOSES_HIERARCHICAL : MOSES;
    }

    boolean isGrammar() {
        return this == JOSHUA || this == CDEC;
    }

    /** Whether a reader would take the word, unescaped, for something else. */
    boolean wouldMisread(String word) {
        boolean bracketed = word.length() > 2 && word.startsWith("[") && word.endsWith("]");
        return word.equals("|||")
                || word.chars().anyMatch(letter -> " \t\r\n\0".indexOf(letter) >= 0)
                || (bracketed && this == MOSES_HIERARCHICAL && word.contains("]["))
                || (bracketed && isGrammar() && word.matches("\\[(.+,)?\\d+]"));
    }
}
