package org.chiasma.metrics;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * NIST (Doddington 2002): matches of up to five words, each weighted by the information in its last word. The weights
 * are counted on all references of the test set, so even a sentence's score depends on the others.
 */
public record Nist(Words words) implements Metric {
    private static final int ORDER = 5;

    /** Makes the brevity penalty one half for a hypothesis of two thirds of the reference's length. */
    private static final double BREVITY = Math.log(0.5) / Math.pow(Math.log(2.0 / 3), 2);

    // A row holds the mean reference length, then the matched bits of each order, then the n-grams of each order.
    private static final int REFERENCE_LENGTH = 0;
    private static final int BITS = 1;
    private static final int TOTALS = BITS + ORDER;

    @Override
    public String name() {
        return "nist";
    }

    @Override
    public String title() {
        return "NIST";
    }

    @Override
    public Scale scale() {
        return Scale.INFORMATION;
    }

    @Override
    public String signature(int references) {
        return words.signature(references) + "|order:" + ORDER + Signatures.VERSION;
    }

    @Override
    public int width() {
        return TOTALS + ORDER;
    }

    @Override
    public Optional<Words> wordsUsed() {
        return Optional.of(words);
    }

    @Override
    public IntFunction<SentenceScorer> scorers(References references) {
        Object2IntOpenHashMap<List<String>> counts = new Object2IntOpenHashMap<>();
        references.sentences().stream().flatMap(List::stream).forEach(each -> count(words.of(each), counts));
        return sentence -> scorer(references.get(sentence), counts);
    }

    @Override
    public double score(double[] sum) {
        double bits = 0;
        for (int order = 0; order < ORDER; order++) {
            bits += sum[BITS + order] / Math.max(1, sum[TOTALS + order]);
        }
        if (sum[TOTALS] >= sum[REFERENCE_LENGTH]) {
            return bits;
        }
        return bits * Math.exp(BREVITY * Math.pow(Math.log(sum[TOTALS] / sum[REFERENCE_LENGTH]), 2));
    }

    /** The empty n-gram is counted once for each word, as the context of the unigrams. */
    private static void count(List<String> reference, Object2IntOpenHashMap<List<String>> counts) {
        for (int start = 0; start < reference.size(); start++) {
            for (int end = start; end <= Math.min(reference.size(), start + ORDER); end++) {
                counts.addTo(reference.subList(start, end), 1);
            }
        }
    }

    private SentenceScorer scorer(List<String> references, Object2IntOpenHashMap<List<String>> counts) {
        NumberedReferences numbered = new NumberedReferences(references, words::of);
        ReferenceNgrams ngrams = new ReferenceNgrams(numbered.references(), ORDER);
        double referenceLength = numbered.meanLength();
        return sentence -> {
            List<String> hypothesis = words.of(sentence);
            double[] row = new double[width()];
            row[REFERENCE_LENGTH] = referenceLength;
            ngrams.match(numbered.number(hypothesis), (start, length) -> {
                double context = counts.getInt(hypothesis.subList(start, start + length - 1));
                int whole = counts.getInt(hypothesis.subList(start, start + length));
                row[BITS + length - 1] += Math.log(context / whole) / Math.log(2);
            });
            for (int order = 0; order < ORDER; order++) {
                row[TOTALS + order] = ReferenceNgrams.count(hypothesis.size(), order + 1);
            }
            return row;
        };
    }
}
