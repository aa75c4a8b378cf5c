package org.chiasma.lm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.text.Sentences;
import org.chiasma.text.Vocabulary;

/**
 * A model estimated by interpolated modified Kneser-Ney smoothing (Chen and Goodman 1998), as KenLM's lmplz does it:
 * the unigrams are interpolated with the uniform distribution, which is all that an unknown word gets.
 *
 * @param discounts by length, from 1
 */
public record KneserNey(LanguageModel model, List<Discounts> discounts) {
    private static final int NGRAMS_A_REPORT = 1 << 16;

    public KneserNey {
        discounts = List.copyOf(discounts);
    }

    /** Estimates a model from at least one sentence. Empty sentences count. */
    public static KneserNey train(Sentences text, int order, Progress progress) {
        if (order < 1 || order > LanguageModel.MAX_ORDER) {
            throw new IllegalArgumentException(
                    "The order must be from 1 to " + LanguageModel.MAX_ORDER + ", not " + order);
        }
        if (text.size() == 0) {
            throw new IllegalArgumentException("There is no text to train on");
        }
        List<String> spellings = new ArrayList<>(Markers.SPELLINGS);
        text.vocabulary().words().forEach(word -> spellings.add(Markers.spelling(word)));
        NgramCounts counts = new NgramCounts(text, order, progress.part("Counting n-grams", 0, 0.6));
        List<Discounts> discounts = discounts(counts, order);
        NgramTable table = interpolate(counts, discounts, spellings.size() - 1, progress.part("Smoothing", 0.6, 1));
        return new KneserNey(new LanguageModel(new Vocabulary(spellings), table), discounts);
    }

    private static List<Discounts> discounts(NgramCounts counts, int order) {
        long[][] byCount = new long[order][6];
        for (int ngram = 1; ngram < counts.size(); ngram++) {
            byCount[counts.lengths.getInt(ngram) - 1][Math.min(5, counts.counts.getInt(ngram))]++;
        }
        return Arrays.stream(byCount).map(Discounts::of).toList();
    }

    /** @param predicted how many words can come next: all but the start of a sentence */
    private static NgramTable interpolate(
            NgramCounts counts, List<Discounts> discounts, int predicted, Progress progress) {
        // By context: the counts of what follows it, and how much of them is discounted.
        long[] totals = new long[counts.size()];
        double[] freed = new double[counts.size()];
        for (int ngram = 1; ngram < counts.size(); ngram++) {
            int count = counts.counts.getInt(ngram);
            totals[counts.contexts.getInt(ngram)] += count;
            freed[counts.contexts.getInt(ngram)] +=
                    discounts.get(counts.lengths.getInt(ngram) - 1).from(count);
        }
        double[] probabilities = new double[counts.size()];
        probabilities[NgramTable.EMPTY] = 1.0 / predicted;
        NgramTable table = new NgramTable(discounts.size(), counts.size());
        for (int ngram = 1; ngram < counts.size(); ngram++) {
            if (ngram % NGRAMS_A_REPORT == 0) {
                progress.report(ngram / (double) counts.size());
            }
            int context = counts.contexts.getInt(ngram);
            int word = counts.words.getInt(ngram);
            int count = counts.counts.getInt(ngram);
            double kept =
                    count - discounts.get(counts.lengths.getInt(ngram) - 1).from(count);
            double lower = probabilities[counts.suffixes.getInt(ngram)];
            probabilities[ngram] = word == Markers.BEGIN ? 1 : (kept + freed[context] * lower) / totals[context];
            double backoff = totals[ngram] == 0 ? 1 : freed[ngram] / totals[ngram];
            table.add(context, word, (float) Math.log10(probabilities[ngram]), (float) Math.log10(backoff));
        }
        return table;
    }
}
