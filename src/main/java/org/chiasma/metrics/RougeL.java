package org.chiasma.metrics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * ROUGE-L (Lin and Och 2004): the balanced F-measure of the longest common subsequence of words. A corpus scores the
 * mean of its sentences, each against its best reference.
 */
public record RougeL(Words words) implements Metric {
    @Override
    public String name() {
        return "rouge-l";
    }

    @Override
    public String title() {
        return "ROUGE-L";
    }

    @Override
    public Scale scale() {
        return Scale.FRACTION;
    }

    @Override
    public String signature(int references) {
        return words.signature(references) + "|beta:1" + Signatures.VERSION;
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
        return sentence -> BestReference.among(this, references.get(sentence), this::scorer);
    }

    @Override
    public double score(double[] sum) {
        return SentenceMean.of(sum);
    }

    /** When a substitution costs 2, the edit distance counts exactly the words outside the common subsequence. */
    private SentenceScorer scorer(String text) {
        NumberedReferences numbered = new NumberedReferences(List.of(text), words::of);
        int[] reference = numbered.references().get(0);
        return sentence -> {
            int[] hypothesis = numbered.hypothesis(sentence);
            double length = hypothesis.length + reference.length;
            return SentenceMean.row(length == 0 ? 0 : 1 - EditTable.full(hypothesis, reference, 2) / length);
        };
    }
}
