package org.chiasma.metrics;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How two series go together. A coefficient is NaN if there are fewer than two points or a series is constant.
 *
 * @param spearman Pearson's coefficient of the ranks, with ties at their mean rank
 * @param kendall tau-b, which allows for ties
 */
public record Correlation(double pearson, double spearman, double kendall, int points) {
    public static Correlation of(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("Series of " + x.length + " and " + y.length + " points do not pair");
        }
        double[] xRanks = ranks(x);
        double[] yRanks = ranks(y);
        double spearman = pearson(xRanks, yRanks);
        double pearson = Double.isNaN(spearman) ? Double.NaN : pearson(x, y);
        return new Correlation(pearson, spearman, kendall(xRanks, yRanks), x.length);
    }

    static double pearson(double[] x, double[] y) {
        double xMean = Arrays.stream(x).sum() / x.length;
        double yMean = Arrays.stream(y).sum() / y.length;
        double product = 0;
        double xSquares = 0;
        double ySquares = 0;
        for (int point = 0; point < x.length; point++) {
            product += (x[point] - xMean) * (y[point] - yMean);
            xSquares += (x[point] - xMean) * (x[point] - xMean);
            ySquares += (y[point] - yMean) * (y[point] - yMean);
        }
        return product / Math.sqrt(xSquares * ySquares);
    }

    /** Ranks from 1; equal values share the mean of theirs, which is a multiple of one half. */
    static double[] ranks(double[] values) {
        int[] order = order(values);
        double[] ranks = new double[values.length];
        int from = 0;
        while (from < order.length) {
            int to = endOfTie(values, order, from);
            for (int place = from; place < to; place++) {
                ranks[order[place]] = (from + to + 1) / 2.0;
            }
            from = to;
        }
        return ranks;
    }

    /** Visits the points by x, and counts the earlier ones below and above each in y with a Fenwick tree. */
    private static double kendall(double[] xRanks, double[] yRanks) {
        int[] order = order(xRanks);
        int[] seen = new int[2 * order.length + 1];
        long balance = 0;
        int from = 0;
        while (from < order.length) {
            int to = endOfTie(xRanks, order, from);
            for (int place = from; place < to; place++) {
                int level = (int) (2 * yRanks[order[place]]);
                balance += countUpTo(seen, level - 1) - (from - countUpTo(seen, level));
            }
            for (int place = from; place < to; place++) {
                for (int node = (int) (2 * yRanks[order[place]]); node < seen.length; node += node & -node) {
                    seen[node]++;
                }
            }
            from = to;
        }
        return balance / Math.sqrt(untiedPairs(xRanks) * untiedPairs(yRanks));
    }

    private static int countUpTo(int[] tree, int level) {
        int count = 0;
        for (int node = level; node > 0; node -= node & -node) {
            count += tree[node];
        }
        return count;
    }

    private static double untiedPairs(double[] values) {
        int[] order = order(values);
        double pairs = 0;
        int from = 0;
        while (from < order.length) {
            int to = endOfTie(values, order, from);
            pairs += (double) from * (to - from);
            from = to;
        }
        return pairs;
    }

    private static int[] order(double[] values) {
        int[] order = IntStream.range(0, values.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> Double.compare(values[a], values[b]));
        return order;
    }

    private static int endOfTie(double[] values, int[] order, int from) {
        int to = from + 1;
        while (to < order.length && values[order[to]] == values[order[from]]) {
            to++;
        }
        return to;
    }
}
