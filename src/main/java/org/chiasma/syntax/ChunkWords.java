package org.chiasma.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the content word and the function word of a bunsetsu by universal tags. */
final class ChunkWords {
    private static final Set<String> FUNCTION_TAGS = Set.of("ADP", "AUX", "SCONJ", "PART");

    private ChunkWords() {}

    static boolean isFunctionWord(Word word) {
        return FUNCTION_TAGS.contains(word.upos());
    }

    /** The last content word before the first particle or auxiliary that follows one; a verb ends the search too. */
    static int content(List<Word> words, int from, int to) {
        int content = -1;
        for (int position = from; position < to; position++) {
            Word word = words.get(position);
            if (isFunctionWord(word) && content >= 0 && !word.upos().equals("PART")) {
                break;
            }
            boolean sign = word.upos().equals("PUNCT") || (word.upos().equals("SYM") && content >= 0);
            if (!isFunctionWord(word) && !sign) {
                boolean afterVerb = content >= 0 && words.get(content).upos().equals("VERB");
                content = afterVerb && word.upos().equals("VERB") ? content : position;
            }
        }
        if (content >= 0) {
            return content;
        }
        return IntStream.range(from, to)
                .filter(word -> isFunctionWord(words.get(word)))
                .findFirst()
                .orElse(from);
    }

    static int function(List<Word> words, int head, int to) {
        int function = to - 1;
        while (function > head && !isFunctionWord(words.get(function))) {
            function--;
        }
        return function;
    }
}
