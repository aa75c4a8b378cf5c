package org.chiasma.text.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Cuts a line that is too long for some method into pieces, at the ends of sentences or else at punctuation. */
public final class Stretches {
    private Stretches() {}

    /** Pieces of at most {@code limit} tokens, each as long as it can be. */
    public static List<List<String>> cut(List<String> tokens, int limit) {
        List<List<String>> pieces = new ArrayList<>();
        int start = 0;
        while (tokens.size() - start > limit) {
            List<String> window = tokens.subList(start, start + limit);
            int length = lastBreak(window, "[.!?。！？؟।]+")
                    .orElse(lastBreak(window, "\\p{P}+").orElse(limit));
            pieces.add(window.subList(0, length));
            start += length;
        }
        pieces.add(tokens.subList(start, tokens.size()));
        return pieces;
    }

    private static OptionalInt lastBreak(List<String> tokens, String mark) {
        return IntStream.rangeClosed(1, tokens.size())
                .filter(end -> tokens.get(end - 1).matches(mark))
                .max();
    }
}
