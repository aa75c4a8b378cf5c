package org.chiasma.translate.rules;

import java.util.Map;
import java.util.regex.Pattern;

/** How a table's file spells its words. */
public enum Spelling {
    /**
     * With Moses' entities, so that <code>&amp;#91;X&amp;#93;</code> is the word {@code [X]}. Chiasma's own tables are
     * written and read so, and any word survives. Quotation marks are unescaped but never escaped.
     */
    ESCAPED,
    /**
     * A word is what the file has. A system from elsewhere is read so, since it expects its input spelt as its tables
     * are. In writing, only a word that would break the line or be taken for a gap is escaped.
     */
    VERBATIM;

    private static final Map<Character, String> WRITTEN = Map.of(
            '&', "&amp;", '|', "&#124;", '<', "&lt;", '>', "&gt;", '[', "&#91;", ']', "&#93;", ' ', "&#32;", '\t',
            "&#9;", '\n', "&#10;", '\r', "&#13;");

    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "bar", "|", "lt", "<", "gt", ">", "bra", "[", "ket", "]", "apos", "'", "quot", "\"");

    private static final Pattern ENTITY =
            Pattern.compile("&(?:(amp|bar|lt|gt|bra|ket|apos|quot)|#(124|91|93|32|9|10|13|78|0|65279));");

    /** The word that a file's token stands for. */
    public String word(String token) {
        if (this == VERBATIM || token.indexOf('&') < 0) {
            return token;
        }
        return ENTITY.matcher(token)
                .replaceAll(entity -> entity.group(1) == null
                        ? Character.toString(Integer.parseInt(entity.group(2)))
                        : NAMED.get(entity.group(1)));
    }

    /** The token that stands for a word in a file of this format. */
    public String token(String word, RuleFormat format) {
        if (format == RuleFormat.LEXICON && word.equals(RuleFormat.EMPTY_WORD)) {
            return "&#78;ULL";
        }
        if (this == VERBATIM && !format.wouldMisread(word)) {
            return word;
        }
        StringBuilder token = new StringBuilder();
        for (int at = 0; at < word.length(); at++) {
            char letter = word.charAt(at);
            // Readers drop a byte-order mark that opens a line, and refuse a zero.
            boolean invisible = letter == 0 || letter == '\uFEFF';
            token.append(invisible ? "&#" + (int) letter + ";" : WRITTEN.getOrDefault(letter, String.valueOf(letter)));
        }
        return token.toString();
    }
}
