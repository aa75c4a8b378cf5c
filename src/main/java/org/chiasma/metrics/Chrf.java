package org.chiasma.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The F-score of character n-grams, chrF (Popović 2015), and with word unigrams and bigrams chrF++ (Popović 2017), as
 * sacreBLEU computes them: six orders, no spaces, recall weighted twice, and each sentence's best reference.
 */
public record Chrf(boolean withWords, boolean lowercase) implements Metric {
    private static final int CHARACTER_ORDER = 6;
    private static final int WORD_ORDER = 2;
    private static final int BETA_SQUARED = 4;
    private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    // A row holds three counts for each order of characters, and then for each order of words.
    private static final int IN_HYPOTHESIS = 0;
    private static final int IN_REFERENCE = 1;
    private static final int MATCHES = 2;
    private static final int COUNTS = 3;

    /** One reference's n-grams of characters or of words, which fill the row from the order {@code first}. */
    private static final class Level {
        private final ReferenceNgrams ngrams;
        private final int length;
        private final int first;
        private final int orders;

        Level(int[] reference, int first, int orders) {
            this.ngrams = new ReferenceNgrams(List.of(reference), orders);
            this.length = reference.length;
            this.first = first;
            this.orders = orders;
        }

        void count(int[] hypothesis, double[] row) {
            ngrams.match(hypothesis, (start, n) -> row[COUNTS * (first + n - 1) + MATCHES]++);
            for (int n = 1; n <= Math.min(orders, length); n++) {
                row[COUNTS * (first + n - 1) + IN_HYPOTHESIS] = ReferenceNgrams.count(hypothesis.length, n);
                row[COUNTS * (first + n - 1) + IN_REFERENCE] = ReferenceNgrams.count(length, n);
            }
        }
    }

    @Override
    public String name() {
        return withWords ? "chrf++" : "chrf";
    }

    @Override
    public String title() {
        return withWords ? "chrF++" : "chrF";
    }

    @Override
    public Scale scale() {
        return Scale.PERCENT;
    }

    @Override
    public String signature(int references) {
        return Signatures.opening(references, lowercase) + "|eff:yes|nc:" + CHARACTER_ORDER + "|nw:" + wordOrder()
                + "|space:no" + Signatures.VERSION;
    }

    @Override
    public int width() {
        return COUNTS * (CHARACTER_ORDER + wordOrder());
    }

    /** Even chrF++ is customarily run on text without spaces. */
    @Override
    public Optional<Words> wordsUsed() {
        return Optional.empty();
    }

    @Override
    public IntFunction<SentenceScorer> scorers(References references) {
        return sentence -> BestReference.among(this, references.get(sentence), this::scorer);
    }

    @Override
    public double score(double[] sum) {
        double precision = 0;
        double recall = 0;
        int orders = 0;
        for (int at = 0; at < width(); at += COUNTS) {
            if (sum[at + IN_HYPOTHESIS] > 0 && sum[at + IN_REFERENCE] > 0) {
                precision += sum[at + MATCHES] / sum[at + IN_HYPOTHESIS];
                recall += sum[at + MATCHES] / sum[at + IN_REFERENCE];
                orders++;
            }
        }
        if (precision == 0) {
            return 0;
        }
        precision /= orders;
        recall /= orders;
        return 100 * ((1 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall));
    }

    private SentenceScorer scorer(String reference) {
        Level characters = new Level(Spaces.otherCharacters(cased(reference)), 0, CHARACTER_ORDER);
        NumberedReferences numbered = new NumberedReferences(List.of(reference), this::words);
        Level words = new Level(numbered.references().get(0), CHARACTER_ORDER, wordOrder());
        return hypothesis -> {
            double[] row = new double[width()];
            characters.count(Spaces.otherCharacters(cased(hypothesis)), row);
            if (withWords) {
                words.count(numbered.hypothesis(hypothesis), row);
            }
            return row;
        };
    }

    /** A word gives up one punctuation mark: its last character, or else its first. */
    private List<String> words(String sentence) {
        List<String> words = new ArrayList<>();
        for (String word : Spaces.split(cased(sentence))) {
            int last = word.length() - 1;
            int cut = isPunctuation(word.charAt(last)) ? last : isPunctuation(word.charAt(0)) ? 1 : 0;
            if (cut > 0) {
                words.add(word.substring(0, cut));
            }
            words.add(word.substring(cut));
        }
        return words;
    }

    private static boolean isPunctuation(char c) {
        return PUNCTUATION.indexOf(c) >= 0;
    }

    private String cased(String sentence) {
        return lowercase ? sentence.toLowerCase(Locale.ROOT) : sentence;
    }

    private int wordOrder() {
        return withWords ? WORD_ORDER : 0;
    }
}
