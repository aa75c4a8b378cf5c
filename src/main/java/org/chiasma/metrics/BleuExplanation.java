package org.chiasma.metrics;

import java.util.List;

/**
 * Why a sentence has its BLEU.
 *
 * @param hypothesis the words as the metric sees them
 * @param matches the n-grams that earn credit, by start and then length
 */
public record BleuExplanation(List<String> hypothesis, List<Match> matches, BleuParts parts, double score) {
    /** The {@code length} words of the hypothesis from {@code start}, which counts from 0. */
    public record Match(int start, int length) {}

    public BleuExplanation {
        hypothesis = List.copyOf(hypothesis);
        matches = List.copyOf(matches);
    }

    /** The length of the longest credited n-gram that holds this word; 0 if none does. */
    public int longestMatch(int position) {
        return matches.stream()
                .filter(match -> match.start() <= position && position < match.start() + match.length())
                .mapToInt(Match::length)
                .max()
                .orElse(0);
    }
}
