package org.chiasma.translate.internal.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The matrix B of one sentence: the reward for each word's standing before each other word. Ends are exclusive. */
final class PairRewards {
    private final int length;

    /** At {@code a * (length + 1) + b}: the sum of the rewards for the words below {@code a} before those below {@code b}. */
    private final double[] sums;

    /** The diagonal of {@code rewards} does not count. */
    PairRewards(double[][] rewards) {
        length = rewards.length;
        sums = new double[(length + 1) * (length + 1)];
        for (int before = 0; before < length; before++) {
            double row = 0;
            for (int after = 0; after < length; after++) {
                row += before == after ? 0 : rewards[before][after];
                sums[(before + 1) * (length + 1) + after + 1] = sum(before, after + 1) + row;
            }
        }
    }

    /** The reward for all the words of one span standing before all those of another. */
    double before(int start, int end, int otherStart, int otherEnd) {
        return sum(end, otherEnd) - sum(start, otherEnd) - sum(end, otherStart) + sum(start, otherStart);
    }

    /** The positions in the order with the highest sum of rewards that an ITG can give; a tie goes to straight. */
    int[] bestOrder() {
        double[][] best = new double[length + 1][length + 1];
        int[][] splits = new int[length + 1][length + 1];
        for (int width = 2; width <= length; width++) {
            for (int start = 0; start + width <= length; start++) {
                int end = start + width;
                best[start][end] = Double.NEGATIVE_INFINITY;
                for (int middle = start + 1; middle < end; middle++) {
                    double across = Math.max(before(start, middle, middle, end), before(middle, end, start, middle));
                    double score = best[start][middle] + best[middle][end] + across;
                    if (score > best[start][end]) {
                        best[start][end] = score;
                        splits[start][end] = middle;
                    }
                }
            }
        }
        IntArrayList order = new IntArrayList(length);
        spell(0, length, splits, order);
        return order.toIntArray();
    }

    private void spell(int start, int end, int[][] splits, IntArrayList order) {
        if (end - start == 1) {
            order.add(start);
        } else if (end > start) {
            int middle = splits[start][end];
            boolean straight = before(start, middle, middle, end) >= before(middle, end, start, middle);
            spell(straight ? start : middle, straight ? middle : end, splits, order);
            spell(straight ? middle : start, straight ? end : middle, splits, order);
        }
    }

    private double sum(int before, int after) {
        return sums[before * (length + 1) + after];
    }
}
