package org.chiasma.translate.system;

import java.util.Arrays;
import java.util.List;
import org.chiasma.translate.FeatureValues;

/** A translation of a line with its feature values and model score: one entry of an n-best list. */
public record Candidate(List<String> words, FeatureValues values, double score) {
    public Candidate {
        words = List.copyOf(words);
    }

    /** A translation that was put together from at least one part, with the sums of their values and scores. */
    public static Candidate joined(List<String> words, List<Candidate> parts) {
        double[] values = new double[parts.get(0).values().size()];
        Arrays.setAll(
                values,
                feature -> parts.stream()
                        .mapToDouble(part -> part.values().get(feature))
                        .sum());
        return new Candidate(
                words,
                FeatureValues.of(values),
                parts.stream().mapToDouble(Candidate::score).sum());
    }

    public String text() {
        return String.join(" ", words);
    }
}
