package org.chiasma.metrics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A rank correlation of the word order with the reference's, times precision to the power alpha, times the brevity
 * penalty to the power beta (Isozaki et al. 2010). A corpus scores the mean of its sentences, each against its best
 * reference. A sentence whose references are all empty is left out of the mean, as the released scorer's -z does.
 */
public record Ribes(Variant variant, double alpha, double beta, Words words) implements Metric {
    public static final double ALPHA = 0.25;
    public static final double BETA = 0.10;

    /** How words are linked, and which correlation is taken. */
    public enum Variant {
        /** NTT's scorer 1.03.1: Kendall's tau, with a context that grows until it is unique, the left one first. */
        RIBES,
        /** The paper's normalised Kendall's tau. A context is one word, the right one first. */
        NKT,
        /** The paper's normalised Spearman's rho, with the same links as {@link #NKT}. */
        NSR
    }

    public Ribes {
        if (!(alpha >= 0 && beta >= 0 && Double.isFinite(alpha + beta))) {
            throw new IllegalArgumentException("Exponents must be 0 or more, not " + alpha + " and " + beta);
        }
    }

    /** The official scorer's defaults: lower-cased words between spaces. */
    public static Ribes standard() {
        return new Ribes(Variant.RIBES, ALPHA, BETA, new Words(Tokenizer.NONE, true));
    }

    @Override
    public String name() {
        return variant.name().toLowerCase(Locale.ROOT) + (isPaperWithPrecision() ? "-p" : "");
    }

    @Override
    public String title() {
        return variant.name() + (isPaperWithPrecision() ? "×P^" + Signatures.number(alpha) : "");
    }

    @Override
    public Scale scale() {
        return Scale.FRACTION;
    }

    @Override
    public String signature(int references) {
        return words.signature(references) + "|alpha:" + Signatures.number(alpha) + "|beta:" + Signatures.number(beta)
                + "|context:" + (variant == Variant.RIBES ? "any" : "bigram") + Signatures.VERSION;
    }

    @Override
    public int width() {
        return SentenceMean.WIDTH;
    }

    @Override
    public Optional<Words> wordsUsed() {
        return Optional.of(words);
    }

    @Override
    public IntFunction<SentenceScorer> scorers(References references) {
        return sentence -> {
            List<String> usable = references.get(sentence).stream()
                    .filter(reference -> !Spaces.stripTrailing(reference).isEmpty())
                    .toList();
            return usable.isEmpty()
                    ? hypothesis -> new double[width()]
                    : BestReference.among(this, usable, this::scorer);
        };
    }

    @Override
    public double score(double[] sum) {
        return SentenceMean.of(sum);
    }

    /** Explains the score against the best of the references. */
    public RibesExplanation explain(String hypothesis, List<String> references) {
        return references.stream()
                .map(reference -> explainAgainst(hypothesis, reference))
                .reduce((best, next) -> next.score() > best.score() ? next : best)
                .orElseThrow(() -> new IllegalArgumentException("A reference is needed"));
    }

    private SentenceScorer scorer(String reference) {
        NumberedReferences numbered = new NumberedReferences(List.of(reference), words::of);
        return hypothesis -> SentenceMean.row(scoreOf(order(numbered, hypothesis)));
    }

    private RibesExplanation explainAgainst(String hypothesis, String reference) {
        WordOrder order = order(new NumberedReferences(List.of(reference), words::of), hypothesis);
        return new RibesExplanation(
                words.of(hypothesis),
                words.of(reference),
                order.links(),
                order.nkt(),
                order.nsr(),
                order.precision(),
                order.brevityPenalty(),
                scoreOf(order));
    }

    private WordOrder order(NumberedReferences numbered, String hypothesis) {
        return WordOrder.of(
                numbered.hypothesis(hypothesis), numbered.references().get(0), variant == Variant.RIBES);
    }

    private double scoreOf(WordOrder order) {
        double correlation = variant == Variant.NSR ? order.nsr() : order.nkt();
        return correlation * Math.pow(order.precision(), alpha) * Math.pow(order.brevityPenalty(), beta);
    }

    private boolean isPaperWithPrecision() {
        return variant != Variant.RIBES && alpha > 0;
    }
}
