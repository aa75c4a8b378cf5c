package org.chiasma.translate.tuning;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.metrics.Metric;

/**
 * All candidates that one sentence has had. Many of them have the same statistics under the metrics; each such set is
 * one outcome, and is scored once.
 */
final class MergedList {
    private static final int FIRST_CAPACITY = 16;

    private final List<Metric.SentenceScorer> scorers;

    /** By free feature, then by candidate. The last column holds the offsets. */
    private final double[][] columns;

    private final IntArrayList outcomeOfCandidate = new IntArrayList();

    /** By outcome, then by metric. */
    private final List<double[][]> statistics = new ArrayList<>();

    private final Map<String, Integer> outcomeOfText = new HashMap<>();
    private final Map<DoubleArrayList, Integer> outcomeOfStatistics = new HashMap<>();
    private final LongOpenHashSet fingerprints = new LongOpenHashSet();

    MergedList(List<Metric.SentenceScorer> scorers, int features) {
        this.scorers = scorers;
        this.columns = new double[features + 1][FIRST_CAPACITY];
    }

    /** Adds a candidate, given as by {@link FreeWeights#project}, unless one with its outcome and features is here. */
    void add(String text, double[] projected) {
        int outcome = outcomeOfText.computeIfAbsent(text, this::score);
        if (!fingerprints.add(fingerprint(outcome, projected))) {
            return;
        }
        int candidate = size();
        for (int column = 0; column < columns.length; column++) {
            if (candidate == columns[column].length) {
                columns[column] = Arrays.copyOf(columns[column], 2 * candidate);
            }
            columns[column][candidate] = projected[column];
        }
        outcomeOfCandidate.add(outcome);
    }

    int size() {
        return outcomeOfCandidate.size();
    }

    int outcomes() {
        return statistics.size();
    }

    int outcome(int candidate) {
        return outcomeOfCandidate.getInt(candidate);
    }

    /** An outcome's statistics under one of the metrics. They must not be changed. */
    double[] statistics(int outcome, int metric) {
        return statistics.get(outcome)[metric];
    }

    /** A candidate's statistics under the first metric. */
    double[] statisticsOf(int candidate) {
        return statistics(outcome(candidate), 0);
    }

    /** Writes every candidate's model score to {@code scores}. */
    void score(double[] weights, double[] scores) {
        System.arraycopy(columns[columns.length - 1], 0, scores, 0, size());
        addProducts(weights, scores);
    }

    /** Writes how fast every candidate's score changes as the weights move in this direction. */
    void slopes(double[] direction, double[] slopes) {
        Arrays.fill(slopes, 0, size(), 0);
        addProducts(direction, slopes);
    }

    /** The free features of one candidate minus those of another. */
    double[] difference(int candidate, int other) {
        double[] difference = new double[columns.length - 1];
        for (int feature = 0; feature < difference.length; feature++) {
            difference[feature] = columns[feature][candidate] - columns[feature][other];
        }
        return difference;
    }

    double offset(int candidate) {
        return columns[columns.length - 1][candidate];
    }

    private void addProducts(double[] weights, double[] sums) {
        int size = size();
        for (int feature = 0; feature < weights.length; feature++) {
            double weight = weights[feature];
            double[] column = columns[feature];
            if (weight != 0) {
                for (int candidate = 0; candidate < size; candidate++) {
                    sums[candidate] += weight * column[candidate];
                }
            }
        }
    }

    private int score(String text) {
        double[][] rows = new double[scorers.size()][];
        DoubleArrayList key = new DoubleArrayList();
        for (int metric = 0; metric < rows.length; metric++) {
            rows[metric] = scorers.get(metric).statistics(text);
            key.addElements(key.size(), rows[metric]);
        }
        return outcomeOfStatistics.computeIfAbsent(key, unseen -> {
            statistics.add(rows);
            return statistics.size() - 1;
        });
    }

    /** Features are compared as floats, since the same derivation may be summed in another order in another round. */
    private static long fingerprint(int outcome, double[] projected) {
        long hash = HashCommon.murmurHash3(outcome + 1L);
        for (double value : projected) {
            hash = HashCommon.murmurHash3(hash + Float.floatToIntBits((float) value));
        }
        return hash;
    }
}
