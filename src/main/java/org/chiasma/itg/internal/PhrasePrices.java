package org.chiasma.itg.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Prices for the words of a pair under a phrasal grammar, such that no rule is likelier than its words' prices allow.
 * Each word starts with the best share of a rule that covers it, and is then lowered as far as its rules leave room.
 */
final class PhrasePrices {
    /** The share of its room that a word takes in each sweep; the first words must leave some for the others. */
    private static final double[] SWEEPS = {0.3, 0.5, 1};

    private final int sourceLength;

    /** Natural logs, for the source words and then the target words. */
    private final double[] prices;

    /** By word, the phrases that cover it. */
    private final IntArrayList[] covering;

    /** By phrase, how far the log price of its words lies above its log probability. */
    private final double[] room;

    PhrasePrices(int sourceLength, int targetLength, int[] phrases, double[] logProbabilities) {
        this.sourceLength = sourceLength;

        prices = new double[sourceLength + targetLength];
        covering = new IntArrayList[prices.length];
        Arrays.fill(prices, Double.NEGATIVE_INFINITY);
        Arrays.setAll(covering, word -> new IntArrayList());
        for (int phrase = 0; phrase < phrases.length; phrase++) {
            int span = phrases[phrase];
            double share = logProbabilities[phrase] / Spans.length(span);
            cover(phrase, Spans.sourceStart(span), Spans.sourceEnd(span), share);
            cover(phrase, sourceLength + Spans.targetStart(span), sourceLength + Spans.targetEnd(span), share);
        }
        SpanPrices first = sums();
        room = new double[phrases.length];
        Arrays.setAll(room, phrase -> first.logPrice(phrases[phrase]) - logProbabilities[phrase]);
    }

    SpanPrices prices() {
        for (double share : SWEEPS) {
            for (int word = 0; word < prices.length; word++) {
                lower(word, share);
            }
        }
        return sums();
    }

    private void cover(int phrase, int from, int to, double share) {
        for (int word = from; word < to; word++) {
            prices[word] = Math.max(prices[word], share);
            covering[word].add(phrase);
        }
    }

    private void lower(int word, double share) {
        IntArrayList own = covering[word];
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < own.size(); place++) {
            least = Math.min(least, room[own.getInt(place)]);
        }
        prices[word] -= share * least;
        for (int place = 0; place < own.size(); place++) {
            room[own.getInt(place)] -= share * least;
        }
    }

    private SpanPrices sums() {
        return new SpanPrices(sums(0, sourceLength), sums(sourceLength, prices.length));
    }

    private double[] sums(int from, int to) {
        double[] sums = new double[to - from + 1];
        for (int word = from; word < to; word++) {
            sums[word - from + 1] = sums[word - from] - prices[word];
        }
        return sums;
    }
}
