package org.chiasma.align.giza;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.Vocabulary;

/** The probabilities n(φ | source word) that a word generates φ target words, and the empty word's counterpart. */
final class Fertilities {
    static final int MAX = 9;

    /** The chance p1 that a generated word brings along a word of the empty word. */
    private static final double SPURIOUS = 0.001;

    /** How many occurrences the distribution of all words of the same length is worth (Och and Ney 2003). */
    private static final double SMOOTHING = 4;

    private static final int WIDTH = MAX + 1;

    /** By {@link #slot}. */
    private final float[] probabilities;

    private Fertilities(float[] probabilities) {
        this.probabilities = probabilities;
    }

    /** The first row is that of an unknown word, whose id is -1. */
    static int slot(int word, int fertility) {
        return (word + 1) * WIDTH + fertility;
    }

    static Counts newCounts(Vocabulary words) {
        return new Counts(slot(words.size(), 0));
    }

    static Fertilities estimate(Counts counts, Vocabulary words) {
        int[] lengths = words.words().stream()
                .mapToInt(word -> word.codePointCount(0, word.length()))
                .toArray();
        double[] overall = newSums();
        Map<Integer, double[]> byLength = new HashMap<>();
        for (int word = 0; word < words.size(); word++) {
            double[] sameLength = byLength.computeIfAbsent(lengths[word], length -> newSums());
            for (int fertility = 0; fertility <= MAX; fertility++) {
                sameLength[fertility] += counts.get(slot(word, fertility));
                overall[fertility] += counts.get(slot(word, fertility));
            }
        }
        Fertilities estimated = new Fertilities(new float[counts.size()]);
        estimated.setRow(Vocabulary.UNKNOWN, counts, overall);
        for (int word = 0; word < words.size(); word++) {
            estimated.setRow(word, counts, byLength.getOrDefault(lengths[word], overall));
        }
        return estimated;
    }

    /**
     * Counts fertilities from link posteriors, as if each target word chose on its own. This is how Brown et al. (1993)
     * pass from a model without fertility to IBM 3.
     */
    static void countIndependently(WordIds pair, double[][] posteriors, Counts.Tally counts) {
        double[] chances = new double[WIDTH];
        for (int source = 1; source <= pair.sourceLength(); source++) {
            Arrays.fill(chances, 0);
            chances[0] = 1;
            for (int target = 0; target < pair.targetLength(); target++) {
                double linked = posteriors[target][source];
                if (linked > Lexicon.FLOOR) {
                    for (int fertility = MAX; fertility > 0; fertility--) {
                        chances[fertility] += linked * (chances[fertility - 1] - chances[fertility]);
                    }
                    chances[0] *= 1 - linked;
                }
            }
            for (int fertility = 0; fertility <= MAX; fertility++) {
                counts.add(slot(pair.source(source), fertility), chances[fertility]);
            }
        }
    }

    /** Zero past {@link #MAX}. */
    double probability(int word, int fertility) {
        return fertility > MAX ? 0 : probabilities[slot(word, fertility)];
    }

    /**
     * The factor by which an alignment's probability changes when the fertility of a source position grows by one. For
     * the empty word that probability is C(m − φ, φ) p0^(m − 2φ) p1^φ, with m target words.
     */
    double growth(WordIds pair, int source, int fertility) {
        if (source != WordIds.EMPTY) {
            return probability(pair.source(source), fertility + 1) / probability(pair.source(source), fertility);
        }
        double alone = pair.targetLength() - 2.0 * fertility;
        double ways = alone * (alone - 1) / ((fertility + 1.0) * (pair.targetLength() - fertility));
        return ways * SPURIOUS / ((1 - SPURIOUS) * (1 - SPURIOUS));
    }

    /** The natural log of the probability that a source position has this fertility. */
    double logProbability(WordIds pair, int source, int fertility) {
        if (source != WordIds.EMPTY) {
            return Math.log(probability(pair.source(source), fertility));
        }
        double sum = pair.targetLength() * Math.log(1 - SPURIOUS);
        for (int lower = 0; lower < fertility; lower++) {
            sum += Math.log(growth(pair, source, lower));
        }
        return sum;
    }

    void write(ModelOutput out) throws IOException {
        out.writeFloats(probabilities);
    }

    static Fertilities read(ModelInput in) throws IOException {
        return new Fertilities(in.readFloats());
    }

    private static double[] newSums() {
        double[] sums = new double[WIDTH];
        Arrays.fill(sums, Lexicon.FLOOR);
        return sums;
    }

    private void setRow(int word, Counts counts, double[] prior) {
        double priorTotal = 0;
        double total = SMOOTHING;
        for (int fertility = 0; fertility <= MAX; fertility++) {
            priorTotal += prior[fertility];
            total += counts.get(slot(word, fertility));
        }
        for (int fertility = 0; fertility <= MAX; fertility++) {
            double smoothed = counts.get(slot(word, fertility)) + SMOOTHING * prior[fertility] / priorTotal;
            probabilities[slot(word, fertility)] = Math.max(Lexicon.FLOOR, (float) (smoothed / total));
        }
    }
}
