package org.chiasma.lm;

import java.util.List;

/**
 * The three words that a model keeps for itself, and the spelling that keeps a text's own words apart from them: a word
 * that is a marker after any number of backslashes gets one more.
 */
final class Markers {
    static final int UNKNOWN = 0;
    static final int BEGIN = 1;
    static final int END = 2;

    /** By id. */
    static final List<String> SPELLINGS = List.of("<unk>", "<s>", "</s>");

    private Markers() {}

    static String spelling(String word) {
        if (!word.endsWith(">")) {
            return word;
        }
        int start = 0;
        while (word.charAt(start) == '\\') {
            start++;
        }
        return SPELLINGS.contains(word.substring(start)) ? "\\" + word : word;
    }
}
