package org.chiasma.metrics.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How the n-grams of one length in an output fare against the references, for one sentence or summed.
 *
 * @param produced occurrences in the output
 * @param wanted occurrences in the references; of several, in the one that has most
 * @param matched those of the produced that a reference confirms
 */
public record NgramMatches(int produced, int wanted, int matched) {
    public static final NgramMatches NONE = new NgramMatches(0, 0, 0);

    /** The matches of every n-gram that is in a sentence's output or in one of its references. */
    public static Map<List<String>, NgramMatches> of(List<String> output, List<List<String>> references, int order) {
        Map<List<String>, NgramMatches> matches = new HashMap<>();
        Ngrams.most(references, order).forEach((ngram, count) -> matches.put(ngram, new NgramMatches(0, count, 0)));
        Ngrams.of(output, order).forEach((ngram, count) -> {
            int wanted = matches.getOrDefault(ngram, NONE).wanted;
            matches.put(ngram, new NgramMatches(count, wanted, Math.min(count, wanted)));
        });
        return matches;
    }

    /** The matches of one n-gram in one sentence. */
    public static NgramMatches of(List<String> ngram, List<String> output, List<List<String>> references) {
        int produced = Ngrams.count(ngram, output);
        int wanted = references.stream()
                .mapToInt(words -> Ngrams.count(ngram, words))
                .max()
                .orElse(0);
        return new NgramMatches(produced, wanted, Math.min(produced, wanted));
    }

    public NgramMatches plus(NgramMatches other) {
        return new NgramMatches(produced + other.produced, wanted + other.wanted, matched + other.matched);
    }

    public int missed() {
        return wanted - matched;
    }

    public int unconfirmed() {
        return produced - matched;
    }

    /** From 0 to 1; NaN if nothing was produced. */
    public double precision() {
        return matched / (double) produced;
    }

    /** From 0 to 1; NaN if nothing was wanted. */
    public double recall() {
        return matched / (double) wanted;
    }

    /** From 0 to 1; NaN if nothing was produced or wanted. */
    public double f1() {
        return 2.0 * matched / (produced + wanted);
    }
}
