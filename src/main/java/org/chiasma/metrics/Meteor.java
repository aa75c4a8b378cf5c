package org.chiasma.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tartarus.snowball.ext.PorterStemmer;

/**
 * METEOR (Banerjee and Lavie 2005) with its exact stage and its stage of English Porter stems. There is no stage of
 * synonyms, so scores are below the full metric's.
 */
public record Meteor(Words words) implements Metric {
    private static final int RECALL_WEIGHT = 9;
    private static final double HIGHEST_PENALTY = 0.5;
    private static final int PENALTY_POWER = 3;

    // A chunk is a run of matches that are neighbours in both sentences.
    private static final int HYPOTHESIS_LENGTH = 0;
    private static final int REFERENCE_LENGTH = 1;
    private static final int MATCHES = 2;
    private static final int CHUNKS = 3;

    @Override
    public String name() {
        return "meteor";
    }

    @Override
    public String title() {
        return "METEOR (exact, stem)";
    }

    @Override
    public Scale scale() {
        return Scale.FRACTION;
    }

    @Override
    public String signature(int references) {
        return words.signature(references) + "|stages:exact,porter-stem|alpha:0.9|beta:3|gamma:0.5"
                + Signatures.VERSION;
    }

    @Override
    public int width() {
        return CHUNKS + 1;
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
        if (sum[MATCHES] == 0) {
            return 0;
        }
        double mean =
                (1 + RECALL_WEIGHT) * sum[MATCHES] / (RECALL_WEIGHT * sum[REFERENCE_LENGTH] + sum[HYPOTHESIS_LENGTH]);
        return mean * (1 - HIGHEST_PENALTY * Math.pow(sum[CHUNKS] / sum[MATCHES], PENALTY_POWER));
    }

    private SentenceScorer scorer(String text) {
        List<String> reference = words.of(text);
        List<String> referenceStems = stems(reference);
        return sentence -> {
            List<String> hypothesis = words.of(sentence);
            WordMatching matching = new WordMatching(hypothesis.size(), reference.size());
            matching.addStage(hypothesis, reference);
            matching.addStage(stems(hypothesis), referenceStems);
            return new double[] {hypothesis.size(), reference.size(), matching.matches(), matching.chunks()};
        };
    }

    private static List<String> stems(List<String> sentence) {
        PorterStemmer stemmer = new PorterStemmer();
        List<String> stems = new ArrayList<>();
        for (String word : sentence) {
            stemmer.setCurrent(word);
            stemmer.stem();
            stems.add(stemmer.getCurrent());
        }
        return stems;
    }
}
