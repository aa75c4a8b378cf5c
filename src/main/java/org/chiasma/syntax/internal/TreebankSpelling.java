package org.chiasma.syntax.internal;

import java.util.ArrayList;
import java.util.List;

/** Undoes what tokenisers do differently from the treebanks, so that a model sees the words that it learned. */
public final class TreebankSpelling {
    private TreebankSpelling() {}

    /** As many words as tokens: "don 't" becomes "do n't", and escapes and curly apostrophes become plain characters. */
    public static List<String> normalized(List<String> tokens) {
        List<String> words = new ArrayList<>(tokens.size());
        for (String token : tokens) {
            String word = unescaped(token);
            int last = words.size() - 1;
            if (word.equalsIgnoreCase("'t") && last >= 0 && words.get(last).matches("\\p{Alpha}+[nN]")) {
                words.set(last, words.get(last).substring(0, words.get(last).length() - 1));
                word = "n't";
            }
            words.add(word);
        }
        return words;
    }

    private static String unescaped(String token) {
        return switch (token) {
            case "-LRB-", "-lrb-" -> "(";
            case "-RRB-", "-rrb-" -> ")";
            case "&quot;", "``", "''", "“", "”" -> "\"";
            case "&amp;" -> "&";
            case "&#91;" -> "[";
            case "&#93;" -> "]";
            case "@-@" -> "-";
            default -> token.replace("&apos;", "'").replace('’', '\'');
        };
    }
}
