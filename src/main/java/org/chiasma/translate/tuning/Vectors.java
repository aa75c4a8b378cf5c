package org.chiasma.translate.tuning;

import java.util.Arrays;

/** Arithmetic on dense vectors of equal length. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int index = 0; index < a.length; index++) {
            sum += a[index] * b[index];
        }
        return sum;
    }

    /** Adds {@code times} the vector {@code change} to {@code sum}. */
    static void add(double[] sum, double times, double[] change) {
        for (int index = 0; index < change.length; index++) {
            sum[index] += times * change[index];
        }
    }

    static double[] scaled(double[] vector, double factor) {
        double[] scaled = new double[vector.length];
        add(scaled, factor, vector);
        return scaled;
    }

    /** The sum of the absolute values. */
    static double size(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).sum();
    }

    /** The place of the first of the greatest among the first {@code count} values. */
    static int argmax(double[] values, int count) {
        int best = 0;
        double greatest = values[0];
        for (int index = 1; index < count; index++) {
            if (values[index] > greatest) {
                greatest = values[index];
                best = index;
            }
        }
        return best;
    }
}
