package org.chiasma.reorder.post;

import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** Arithmetic on rows that have an entry for each latent state of a symbol. */
final class Rows {
    private Rows() {}

    static double sum(double[] row) {
        double sum = 0;
        for (double entry : row) {
            sum += entry;
        }
        return sum;
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int state = 0; state < first.length; state++) {
            sum += first[state] * second[state];
        }
        return sum;
    }

    /** Changes and returns {@code row}. */
    static double[] add(double[] row, double[] other) {
        for (int state = 0; state < row.length; state++) {
            row[state] += other[state];
        }
        return row;
    }

    /** Changes and returns {@code row}. */
    static double[] multiply(double[] row, double[] other) {
        for (int state = 0; state < row.length; state++) {
            row[state] *= other[state];
        }
        return row;
    }

    /** Changes and returns {@code row}. */
    static double[] scale(double[] row, double factor) {
        for (int state = 0; state < row.length; state++) {
            row[state] *= factor;
        }
        return row;
    }

    static double[] map(double[] row, DoubleUnaryOperator change) {
        double[] changed = new double[row.length];
        for (int state = 0; state < row.length; state++) {
            changed[state] = change.applyAsDouble(row[state]);
        }
        return changed;
    }

    /** @param states the new state for each old one, never falling */
    static double[] merged(double[] row, int[] states) {
        double[] merged = new double[states[states.length - 1] + 1];
        for (int state = 0; state < row.length; state++) {
            merged[states[state]] += row[state];
        }
        return merged;
    }

    static double[][] read(ModelInput in) throws IOException {
        double[][] rows = new double[in.readLength(Integer.BYTES)][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = in.readDoubles();
        }
        return rows;
    }

    static void write(double[][] rows, ModelOutput out) throws IOException {
        out.writeInt(rows.length);
        for (double[] row : rows) {
            out.writeDoubles(row);
        }
    }
}
