package org.chiasma.learn.internal;

/** Scores the classes of an example by a weighted sum of its features. */
public interface Classifier {
    /** Sets the first entries of {@code scores}, one for each class. */
    void score(FeatureKeys features, float[] scores);
}
