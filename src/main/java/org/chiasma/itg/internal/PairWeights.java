package org.chiasma.itg.internal;

/**
 * The weights of the rules of one sentence pair: their probabilities, divided by the price of each word that they
 * cover.
 *
 * <p>Every complete derivation covers every word once, so prices change neither posteriors nor the best derivation.
 * They keep values near 1, so that parsing needs no logarithms. And the prices of the words outside an item estimate
 * its outside probability, so that comparing priced values compares inside probability times that estimate.
 */
public final class PairWeights {
    private final PairRules rules;
    private final double[] weights;
    private final WordPrices prices;

    /** Takes over {@code probabilities}, which are by rule number. */
    public PairWeights(PairRules rules, double[] probabilities) {
        this.rules = rules;
        weights = probabilities;
        prices = new WordPrices(rules, probabilities);
        int rule = 0;
        for (int source = 0; source <= rules.sourceLength(); source++) {
            for (int target = 0; target <= rules.targetLength(); target++) {
                double factor = prices.factor(source, target);
                for (int shape = 0; shape < rules.shapes(); shape++) {
                    weights[rule++] *= factor;
                }
            }
        }
    }

    public PairRules rules() {
        return rules;
    }

    public double weight(int rule) {
        return weights[rule];
    }

    /** The natural logarithm of the price of the words in a packed span. */
    double logPrice(int span) {
        return prices.logPrice(span);
    }

    int wholeSpan() {
        return Spans.of(0, rules.sourceLength(), 0, rules.targetLength());
    }
}
