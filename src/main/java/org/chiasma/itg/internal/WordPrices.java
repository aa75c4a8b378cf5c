package org.chiasma.itg.internal;

import java.util.Arrays;

/**
 * For each word of a pair, an estimate of the factor that it contributes to a good derivation.
 *
 * <p>Prices come from Sinkhorn scaling: once each biterminal's probability is divided by the prices of its words, the
 * biterminals of any one word sum to about 1. That is the balance of a one-to-one alignment that ignores word order.
 */
final class WordPrices {
    private static final int ROUNDS = 8;

    /** A singleton can be attached in more ways than a link, and each way adds to an item's inside probability. */
    private static final double SINGLETON_WAYS = 2;

    private final int rows;
    private final int columns;
    private final double[] cells;

    /** The reciprocals of the prices. The last of each array belongs to ε and stays 1. */
    private final double[] rowFactors;

    private final double[] columnFactors;

    WordPrices(PairRules rules, double[] probabilities) {
        rows = rules.sourceLength();
        columns = rules.targetLength();
        cells = new double[rules.cellCount()];
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                int cell = rules.cell(row, column);
                double ways = row == rows || column == columns ? SINGLETON_WAYS : 1;
                cells[cell] = ways * rules.sumOverShapes(probabilities, cell);
            }
        }
        rowFactors = new double[rows + 1];
        columnFactors = new double[columns + 1];
        Arrays.fill(rowFactors, 1);
        Arrays.fill(columnFactors, 1);
        balanceColumns();
        Arrays.setAll(columnFactors, column -> Math.sqrt(columnFactors[column]));
        for (int round = 0; round < ROUNDS; round++) {
            balanceRows();
            balanceColumns();
        }
        liftTowardsOne();
    }

    /** The reciprocal of the price of a cell's words. */
    double factor(int source, int target) {
        return rowFactors[source] * columnFactors[target];
    }

    SpanPrices prices() {
        return new SpanPrices(logSums(rowFactors), logSums(columnFactors));
    }

    private double cell(int row, int column) {
        return cells[row * (columns + 1) + column];
    }

    private void balanceRows() {
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            for (int column = 0; column <= columns; column++) {
                sum += cell(row, column) * columnFactors[column];
            }
            rowFactors[row] = sum > 0 ? 1 / sum : 1;
        }
    }

    private void balanceColumns() {
        for (int column = 0; column < columns; column++) {
            double sum = 0;
            for (int row = 0; row <= rows; row++) {
                sum += cell(row, column) * rowFactors[row];
            }
            columnFactors[column] = sum > 0 ? 1 / sum : 1;
        }
    }

    /** Cheapens all words alike, so that the source words' best biterminals have weights whose product is about 1. */
    private void liftTowardsOne() {
        double logProduct = 0;
        for (int row = 0; row < rows; row++) {
            double best = 0;
            for (int column = 0; column <= columns; column++) {
                best = Math.max(best, cell(row, column) * factor(row, column));
            }
            logProduct += best > 0 ? StrictMath.log(best) : 0;
        }
        double lift = 2 * StrictMath.exp(-logProduct / (rows + columns));
        for (int row = 0; row < rows; row++) {
            rowFactors[row] *= lift;
        }
        for (int column = 0; column < columns; column++) {
            columnFactors[column] *= lift;
        }
    }

    private static double[] logSums(double[] factors) {
        double[] sums = new double[factors.length];
        for (int position = 1; position < sums.length; position++) {
            sums[position] = sums[position - 1] + StrictMath.log(factors[position - 1]);
        }
        return sums;
    }
}
