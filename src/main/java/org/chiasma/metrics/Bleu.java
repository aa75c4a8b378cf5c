package org.chiasma.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * BLEU (Papineni et al. 2002) with sacreBLEU's defaults: four orders, the closest reference length, mteval's
 * exponential smoothing, and for a sentence only the orders that it is long enough to have.
 */
public record Bleu(Words words) implements Metric {
    /** The longest n-grams. */
    public static final int ORDER = 4;

    // A row holds the two lengths, then the matches of each order, then the hypothesis's n-grams of each order.
    private static final int HYPOTHESIS_LENGTH = 0;
    private static final int REFERENCE_LENGTH = 1;
    private static final int MATCHES = 2;
    private static final int TOTALS = MATCHES + ORDER;

    /** Case-sensitive BLEU with the 13a tokeniser. */
    public static Bleu standard() {
        return new Bleu(new Words(Tokenizer.MTEVAL_13A, false));
    }

    @Override
    public String name() {
        return "bleu";
    }

    @Override
    public String title() {
        return "BLEU";
    }

    @Override
    public Scale scale() {
        return Scale.PERCENT;
    }

    @Override
    public String signature(int references) {
        return signature(references, "no");
    }

    private String signature(int references, String effectiveOrder) {
        return Signatures.opening(references, words.lowercase()) + "|eff:" + effectiveOrder + "|tok:"
                + words.tokenizer().signature() + "|smooth:exp" + Signatures.VERSION;
    }

    @Override
    public String sentenceSignature(int references) {
        return signature(references, "yes");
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
        return sentence -> {
            NumberedReferences numbered = new NumberedReferences(references.get(sentence), words::of);
            ReferenceNgrams ngrams = new ReferenceNgrams(numbered.references(), ORDER);
            return hypothesis -> statistics(numbered.hypothesis(hypothesis), numbered, ngrams);
        };
    }

    @Override
    public double score(double[] sum) {
        return scoreOfOrders(sum, ORDER);
    }

    @Override
    public double sentenceScore(double[] statistics) {
        return scoreOfOrders(statistics, (int) Math.min(ORDER, statistics[HYPOTHESIS_LENGTH]));
    }

    /**
     * BLEU+1 (Lin and Och 2004), which adds one match to every order but the first. The reference is one word longer too,
     * or tuning on it would favour short sentences (Nakov, Guzmán and Vogel 2012).
     */
    public double addOneScore(double[] statistics) {
        double[] smoothed = statistics.clone();
        smoothed[REFERENCE_LENGTH]++;
        for (int order = 1; order < ORDER; order++) {
            smoothed[MATCHES + order]++;
            smoothed[TOTALS + order]++;
        }
        return score(smoothed);
    }

    /** The parts of the score of a sentence, or of a sum of sentences. */
    public BleuParts parts(double[] sum) {
        List<BleuParts.Order> orders = new ArrayList<>();
        for (int order = 0; order < ORDER; order++) {
            orders.add(new BleuParts.Order(
                    order + 1, (long) sum[MATCHES + order], (long) sum[TOTALS + order], precision(sum, order)));
        }
        return new BleuParts(orders, (long) sum[HYPOTHESIS_LENGTH], (long) sum[REFERENCE_LENGTH], brevityPenalty(sum));
    }

    public BleuExplanation explain(String hypothesis, List<String> references) {
        double[] statistics =
                scorers(new References(List.of(references))).apply(0).statistics(hypothesis);
        return new BleuExplanation(parts(statistics), sentenceScore(statistics));
    }

    /** The penalty for a hypothesis that is shorter than its reference: 1 for none, down to 0. */
    static double brevityPenalty(double hypothesisLength, double referenceLength) {
        return hypothesisLength >= referenceLength ? 1 : Math.exp(1 - referenceLength / hypothesisLength);
    }

    private static double brevityPenalty(double[] sum) {
        return brevityPenalty(sum[HYPOTHESIS_LENGTH], sum[REFERENCE_LENGTH]);
    }

    private double[] statistics(int[] hypothesis, NumberedReferences numbered, ReferenceNgrams ngrams) {
        double[] row = new double[width()];
        row[HYPOTHESIS_LENGTH] = hypothesis.length;
        row[REFERENCE_LENGTH] = closestLength(hypothesis.length, numbered.references());
        ngrams.match(hypothesis, (start, length) -> row[MATCHES + length - 1]++);
        for (int order = 0; order < ORDER; order++) {
            row[TOTALS + order] = ReferenceNgrams.count(hypothesis.length, order + 1);
        }
        return row;
    }

    /** Of two that are equally close, the shorter. */
    private static int closestLength(int length, List<int[]> references) {
        int closest = references.get(0).length;
        for (int[] reference : references) {
            int nearer = Math.abs(closest - length) - Math.abs(reference.length - length);
            if (nearer > 0 || (nearer == 0 && reference.length < closest)) {
                closest = reference.length;
            }
        }
        return closest;
    }

    private static double scoreOfOrders(double[] sum, int orders) {
        if (sum[MATCHES] == 0) {
            return 0;
        }
        double product = 1;
        for (int order = 0; order < orders; order++) {
            product *= precision(sum, order);
        }
        double mean = orders == ORDER ? Math.sqrt(Math.sqrt(product)) : Math.pow(product, 1.0 / orders);
        return 100 * brevityPenalty(sum) * mean;
    }

    /** The first order without a match is given half a match, the second a quarter, and so on. Orders are from 0. */
    private static double precision(double[] sum, int order) {
        if (sum[TOTALS + order] == 0 || sum[MATCHES] == 0) {
            return 0;
        }
        double matches = sum[MATCHES + order];
        if (matches == 0) {
            matches = 1;
            for (int lower = 0; lower <= order; lower++) {
                matches /= sum[MATCHES + lower] == 0 ? 2 : 1;
            }
        }
        return matches / sum[TOTALS + order];
    }
}
