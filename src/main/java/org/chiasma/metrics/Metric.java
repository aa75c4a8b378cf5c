package org.chiasma.metrics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A measure of translation quality. Each sentence gives a row of statistics, and the score of any set of sentences is a
 * function of the sum of their rows, so resampling, bucketing and tuning never look at the text twice. Metrics and
 * everything they return are immutable and safe on several threads.
 */
public interface Metric {
    /** One sentence's references, prepared once for any number of hypotheses. */
    @FunctionalInterface
    interface SentenceScorer {
        /** A new array of {@link Metric#width} numbers. The hypothesis is text as written, not yet tokenised. */
        double[] statistics(String hypothesis);
    }

    /** The name on the command line and in JSON, such as {@code bleu}. */
    String name();

    /** The name for people, such as "BLEU". */
    String title();

    Scale scale();

    /** Every setting on which a corpus score depends, in sacreBLEU's notation. */
    String signature(int references);

    /** The same for a sentence's score. */
    default String sentenceSignature(int references) {
        return signature(references);
    }

    /** How many statistics a sentence has. */
    int width();

    /** Gives the scorer of a sentence (from 0). Each call prepares that sentence anew, so keep what is used again. */
    IntFunction<SentenceScorer> scorers(References references);

    /** The score of the sentences whose statistics add up to {@code sum}. */
    double score(double[] sum);

    /** The score of one sentence, which differs from {@link #score} only where short texts need smoothing. */
    default double sentenceScore(double[] statistics) {
        return score(statistics);
    }

    /** The score of one sentence by itself. */
    default double sentenceScore(String hypothesis, List<String> references) {
        References only = new References(List.of(references));
        return sentenceScore(scorers(only).apply(0).statistics(hypothesis));
    }

    /** How the metric finds words; empty if it does not rest on them. */
    Optional<Words> wordsUsed();
}
