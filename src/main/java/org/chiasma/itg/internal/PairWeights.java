package org.chiasma.itg.internal;

import java.util.Arrays;
import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;

/**
 * The weights of the rules of one sentence pair: their probabilities, divided by the price of each word that they
 * cover.
 *
 * <p>Every complete derivation covers every word once, so prices change neither posteriors nor the best derivation.
 * They keep values near 1, so that parsing needs no logarithms. And the prices of the words outside an item estimate
 * its outside probability, so that comparing priced values compares inside probability times that estimate.
 */
public final class PairWeights {
    /** The rule number of the first phrase. */
    public static final int FIRST_PHRASE = 2;

    private final PairRules rules;
    private final double[] weights;
    private final SpanPrices prices;

    /** The packed spans of the phrasal rules, which are numbered after the two structural ones. */
    private final int[] phrases;

    /** Takes over {@code probabilities}, which are by rule number. */
    public PairWeights(PairRules rules, double[] probabilities) {
        this.rules = rules;
        weights = probabilities;
        phrases = new int[0];
        WordPrices words = new WordPrices(rules, probabilities);
        prices = words.prices();
        int rule = 0;
        for (int source = 0; source <= rules.sourceLength(); source++) {
            for (int target = 0; target <= rules.targetLength(); target++) {
                double factor = words.factor(source, target);
                for (int shape = 0; shape < rules.shapes(); shape++) {
                    weights[rule++] *= factor;
                }
            }
        }
    }

    /**
     * The weights of a phrasal bracketing ITG, which has no rules by cell. It takes over both arrays.
     *
     * @param phrases the packed span of each place where a lexical rule applies; every word is in at least one
     * @param probabilities of the straight rule, the inverted rule, and then the rule of each place
     */
    public PairWeights(int sourceLength, int targetLength, int[] phrases, double[] probabilities) {
        rules = new PairRules(sourceLength, targetLength, 0, probabilities.length);
        weights = probabilities;
        this.phrases = phrases;
        double[] logs = new double[phrases.length];
        Arrays.setAll(logs, phrase -> Math.log(probabilities[FIRST_PHRASE + phrase]));
        prices = new PhrasePrices(sourceLength, targetLength, phrases, logs).prices();
        for (int phrase = 0; phrase < phrases.length; phrase++) {
            weights[FIRST_PHRASE + phrase] = Math.exp(logs[phrase] - prices.logPrice(phrases[phrase]));
        }
    }

    public int phraseCount() {
        return phrases.length;
    }

    public int phraseSpan(int phrase) {
        return phrases[phrase];
    }

    /** What tells derivations apart: the link of a word pair, or the first and the last cell of a phrase pair. */
    Links links(int rule) {
        if (rules.shapes() > 0) {
            return rules.isLink(rule) ? Links.of(rules.source(rule), rules.target(rule)) : Links.NONE;
        }
        Bispan span = Spans.bispan(rule < FIRST_PHRASE ? 0 : phrases[rule - FIRST_PHRASE]);
        return span.sourceLength() == 0 || span.targetLength() == 0
                ? Links.NONE
                : Links.of(span.sourceStart(), span.targetStart(), span.sourceEnd() - 1, span.targetEnd() - 1);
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
