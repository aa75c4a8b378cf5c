package org.chiasma.syntax.format;

import java.util.Arrays;
import java.util.List;

/**
 * A bracket of a Penn tree.
 *
 * @param category its label without function tags and indices; for a word, its tag
 * @param functions the rest of the label, such as "-SBJ-1"
 * @param word the position of its word, or -1 for a phrase
 */
record Constituent(String category, String functions, List<Constituent> children, int word) {
    static Constituent phrase(String label, List<Constituent> children) {
        int end = Math.min(1, label.length());
        while (end < label.length() && label.charAt(end) != '-' && label.charAt(end) != '=') {
            end++;
        }
        return new Constituent(label.substring(0, end), label.substring(end), List.copyOf(children), -1);
    }

    static Constituent word(String tag, int position) {
        return new Constituent(tag, "", List.of(), position);
    }

    boolean isWord() {
        return word >= 0;
    }

    boolean is(String... categories) {
        return Arrays.asList(categories).contains(category);
    }

    boolean isPunctuation() {
        return isWord() && PennTags.universal(category).orElse("").equals("PUNCT");
    }
}
