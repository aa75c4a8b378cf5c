package org.chiasma.reorder.clauses;

import java.util.Arrays;

/** Cuts a chain of words into segments by the minimum normalised cut (Malioutov and Barzilay 2006). */
final class MinimumCut {
    private final int words;

    /** The sum of the similarities of the first i words with the first j. */
    private final double[][] sums;

    /** Words are similar if their labels are close. */
    MinimumCut(double[][] labels) {
        words = labels.length;
        sums = new double[words + 1][words + 1];
        for (int one = 0; one < words; one++) {
            for (int other = 0; other < words; other++) {
                double squares = 0;
                for (int clause = 0; clause < labels[one].length; clause++) {
                    double difference = labels[one][clause] - labels[other][clause];
                    squares += difference * difference;
                }
                sums[one + 1][other + 1] = StrictMath.exp(-Math.sqrt(squares))
                        + sums[one][other + 1]
                        + sums[one + 1][other]
                        - sums[one][other];
            }
        }
    }

    /** The share of a segment's similarity that goes to words outside it. */
    double cost(int from, int to) {
        double inside = sums[to][to] - sums[from][to] - sums[to][from] + sums[from][from];
        return 1 - inside / (sums[to][words] - sums[from][words]);
    }

    /** The borders of the cheapest cut into so many segments, from 0 to the number of words. */
    int[] borders(int segments) {
        double[][] least = new double[segments + 1][words + 1];
        int[][] starts = new int[segments + 1][words + 1];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        least[0][0] = 0;
        for (int count = 1; count <= segments; count++) {
            for (int to = count; to <= words; to++) {
                for (int from = count - 1; from < to; from++) {
                    double total = least[count - 1][from] + cost(from, to);
                    if (total < least[count][to]) {
                        least[count][to] = total;
                        starts[count][to] = from;
                    }
                }
            }
        }
        int[] borders = new int[segments + 1];
        borders[segments] = words;
        for (int count = segments; count > 0; count--) {
            borders[count - 1] = starts[count][borders[count]];
        }
        return borders;
    }
}
