package org.chiasma.translate.tuning;

import java.util.Arrays;

/** An entry of an n-best list. Its model score is the dot product of its features with the weights. */
public final class Candidate {
    private final String text;
    private final double[] features;

    /** The text is what the metric is to see, so after any post-processing. */
    public Candidate(String text, double[] features) {
        if (!Arrays.stream(features).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Features must be finite: " + Arrays.toString(features));
        }
        this.text = text;
        this.features = features.clone();
    }

    public String text() {
        return text;
    }

    public int featureCount() {
        return features.length;
    }

    public double feature(int index) {
        return features[index];
    }
}
