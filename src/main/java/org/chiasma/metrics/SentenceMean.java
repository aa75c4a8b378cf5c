package org.chiasma.metrics;

/** The statistics of a metric whose corpus score is the mean of its sentence scores: a score and a count of 1. */
final class SentenceMean {
    static final int WIDTH = 2;

    private SentenceMean() {}

    static double[] row(double score) {
        return new double[] {score, 1};
    }

    static double of(double[] sum) {
        return sum[1] == 0 ? 0 : sum[0] / sum[1];
    }
}
