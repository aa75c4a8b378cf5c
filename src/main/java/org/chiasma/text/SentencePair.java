package org.chiasma.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A tokenised sentence and its translation. Either side may be empty. */
public record SentencePair(List<String> source, List<String> target) {
    public SentencePair {
        source = List.copyOf(source);
        target = List.copyOf(target);
    }

    /** The pair whose tokens are separated by ASCII spaces. */
    public static SentencePair of(String source, String target) {
        return new SentencePair(split(source), split(target));
    }

    public boolean hasEmptySide() {
        return source.isEmpty() || target.isEmpty();
    }

    public SentencePair map(UnaryOperator<String> change) {
        return new SentencePair(
                source.stream().map(change).toList(),
                target.stream().map(change).toList());
    }

    private static List<String> split(String sentence) {
        return Arrays.stream(sentence.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
