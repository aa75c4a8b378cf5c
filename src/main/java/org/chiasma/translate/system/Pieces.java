package org.chiasma.translate.system;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Step;

/** Translates a line of any length: one that is too long for a search is cut into pieces, at punctuation if it has any. */
final class Pieces {
    private Pieces() {}

    /** A line that is cut has one candidate, made of the best translation of each piece. */
    static List<Candidate> translate(Decoder decoder, List<String> source, int count, Progress progress) {
        if (source.size() <= Decoder.MAX_TOKENS) {
            return decoder.translate(source, count, progress).stream()
                    .map(found -> new Candidate(found.words(), found.values(), found.score()))
                    .toList();
        }
        List<String> words = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        double score = 0;
        for (List<String> piece : cut(source)) {
            Derivation best = decoder.translate(piece, 1, progress).get(0);
            words.addAll(best.words());
            steps.addAll(best.steps());
            score += best.score();
        }
        return List.of(
                new Candidate(words, FeatureValues.sum(steps, decoder.weights().size()), score));
    }

    static List<List<String>> cut(List<String> source) {
        List<List<String>> pieces = new ArrayList<>();
        int start = 0;
        while (source.size() - start > Decoder.MAX_TOKENS) {
            int end = lastBreak(source, start, "[.!?。！？؟।]+")
                    .orElse(lastBreak(source, start, "\\p{P}+").orElse(start + Decoder.MAX_TOKENS));
            pieces.add(source.subList(start, end));
            start = end;
        }
        pieces.add(source.subList(start, source.size()));
        return pieces;
    }

    private static OptionalInt lastBreak(List<String> source, int start, String mark) {
        return IntStream.rangeClosed(start + 1, start + Decoder.MAX_TOKENS)
                .filter(end -> source.get(end - 1).matches(mark))
                .max();
    }
}
