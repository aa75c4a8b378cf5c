package org.chiasma.reorder.clauses;

import java.util.Arrays;

/**
 * Spreads the clauses' labels along a chain of target words (Zhu, Ghahramani and Lafferty 2003). Each word's labels end
 * as the weighted mean of its neighbours', which is a tridiagonal system.
 */
final class LabelPropagation {
    /** No weight is lower, so the system always has a solution. */
    private static final double FLOOR = 1e-12;

    private LabelPropagation() {}

    /**
     * By word and clause, shares that sum to 1.
     *
     * @param toClauses the weights from each word to each clause
     * @param toNext the weight from each word but the last to the next
     */
    static double[][] solve(double[][] toClauses, double[] toNext) {
        int words = toClauses.length;
        double[][] labels = new double[words][];
        // After elimination, a word's labels are its row plus carried[word] times the next word's.
        double[] carried = new double[words];
        double kept = 0;
        for (int word = 0; word < words; word++) {
            double[] row = Arrays.stream(toClauses[word])
                    .map(weight -> Math.max(FLOOR, weight))
                    .toArray();
            double before = word > 0 ? toNext[word - 1] : 0;
            double after = word < words - 1 ? toNext[word] : 0;
            // What ties the word to the clauses, directly or through the words before it.
            double anchored = Arrays.stream(row).sum() + before * kept;
            for (int clause = 0; clause < row.length; clause++) {
                row[clause] = (row[clause] + (word > 0 ? before * labels[word - 1][clause] : 0)) / (anchored + after);
            }
            labels[word] = row;
            carried[word] = after / (anchored + after);
            kept = anchored / (anchored + after);
        }
        for (int word = words - 2; word >= 0; word--) {
            for (int clause = 0; clause < labels[word].length; clause++) {
                labels[word][clause] += carried[word] * labels[word + 1][clause];
            }
        }
        return labels;
    }
}
