package org.chiasma.translate.system;

import java.util.List;
import org.chiasma.translate.FeatureValues;

/** A translation of a line with its feature values and model score: one entry of an n-best list. */
public record Candidate(List<String> words, FeatureValues values, double score) {
    public Candidate {
        words = List.copyOf(words);
    }

    public String text() {
        return String.join(" ", words);
    }
}
