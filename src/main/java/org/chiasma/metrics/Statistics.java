package org.chiasma.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** An immutable table with a row of additive numbers for each sentence. Sentences count from 0. */
public final class Statistics {
    private final int width;

    /** Row after row. */
    private final double[] values;

    private Statistics(int width, double[] values) {
        this.width = width;
        this.values = values;
    }

    /** Copies rows that each have {@code width} numbers. */
    public static Statistics of(int width, List<double[]> rows) {
        if (width < 1 || rows.stream().anyMatch(row -> row.length != width)) {
            throw new IllegalArgumentException("Every row must have " + width + " numbers, and at least one");
        }
        double[] values = new double[Math.multiplyExact(width, rows.size())];
        int at = 0;
        for (double[] row : rows) {
            System.arraycopy(row, 0, values, at, width);
            at += width;
        }
        return new Statistics(width, values);
    }

    /** The number of sentences. */
    public int size() {
        return values.length / width;
    }

    public int width() {
        return width;
    }

    /** A copy of one sentence's statistics. */
    public double[] row(int sentence) {
        Objects.checkIndex(sentence, size());
        return Arrays.copyOfRange(values, sentence * width, (sentence + 1) * width);
    }

    /** The sum over all sentences. */
    public double[] sum() {
        double[] sum = new double[width];
        for (int sentence = 0; sentence < size(); sentence++) {
            add(sentence, 1, sum);
        }
        return sum;
    }

    /** The table of some sentences, in the order given. */
    public Statistics select(int[] sentences) {
        return of(width, Arrays.stream(sentences).mapToObj(this::row).toList());
    }

    /** Adds a sentence's row, multiplied by {@code times}, to {@code sum}. */
    public void add(int sentence, double times, double[] sum) {
        int start = sentence * width;
        for (int column = 0; column < width; column++) {
            sum[column] += times * values[start + column];
        }
    }
}
