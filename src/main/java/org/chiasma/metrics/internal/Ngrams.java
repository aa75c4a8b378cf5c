package org.chiasma.metrics.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts the n-grams of sentences. */
final class Ngrams {
    private Ngrams() {}

    static Map<List<String>, Integer> of(List<String> words, int order) {
        Map<List<String>, Integer> counts = new HashMap<>();
        for (int start = 0; start + order <= words.size(); start++) {
            counts.merge(words.subList(start, start + order), 1, Integer::sum);
        }
        return counts;
    }

    static int count(List<String> ngram, List<String> words) {
        int count = 0;
        for (int start = 0; start + ngram.size() <= words.size(); start++) {
            if (words.get(start).equals(ngram.get(0))
                    && words.subList(start, start + ngram.size()).equals(ngram)) {
                count++;
            }
        }
        return count;
    }

    /** Each n-gram's highest count in any one of the sentences, which is how BLEU clips. */
    static Map<List<String>, Integer> most(List<List<String>> sentences, int order) {
        Map<List<String>, Integer> most = new HashMap<>();
        sentences.forEach(words -> of(words, order).forEach((ngram, count) -> most.merge(ngram, count, Math::max)));
        return most;
    }
}
