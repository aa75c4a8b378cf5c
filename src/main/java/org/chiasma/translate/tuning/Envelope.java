package org.chiasma.translate.tuning;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The lines that are highest somewhere, found without sorting, as quickhull does: where two lines of the envelope cross,
 * the highest line there is on it too, and only lines above that crossing can lie between the two.
 */
final class Envelope {
    /** Lines whose slopes are nearer than this are parallel, but for rounding. */
    private static final double PARALLEL = 1e-9;

    private final int[] open;
    private final IntArrayList lines = new IntArrayList();
    private double[] slopes = new double[0];
    private double[] intercepts = new double[0];

    Envelope(int mostLines) {
        this.open = new int[mostLines];
    }

    /** The envelope of the first {@code count} lines from left to right; valid until the next call. */
    IntList of(double[] slopes, double[] intercepts, int count) {
        this.slopes = slopes;
        this.intercepts = intercepts;
        int first = 0;
        int last = 0;
        for (int line = 0; line < count; line++) {
            open[line] = line;
            first = outlasts(line, first, -1) ? line : first;
            last = outlasts(line, last, 1) ? line : last;
        }
        lines.clear();
        lines.add(first);
        if (slopes[last] - slopes[first] > PARALLEL) {
            addBetween(first, last, 0, count);
            lines.add(last);
        }
        return lines;
    }

    /** Where two lines of the last envelope cross. */
    double crossing(int left, int right) {
        return (intercepts[left] - intercepts[right]) / (slopes[right] - slopes[left]);
    }

    /** Whether {@code line} is above {@code other} far to the left (-1) or the right (1). */
    private boolean outlasts(int line, int other, int side) {
        double steeper = side * (slopes[line] - slopes[other]);
        return steeper > PARALLEL || (steeper >= -PARALLEL && intercepts[line] > intercepts[other]);
    }

    /** Adds, in order, the envelope's lines between two of its lines. They are among {@code open[from..to)}. */
    private void addBetween(int left, int right, int from, int to) {
        double x = crossing(left, right);
        double floor = intercepts[left] + slopes[left] * x;
        double highest = floor;
        int top = -1;
        int end = from;
        for (int place = from; place < to; place++) {
            int line = open[place];
            double height = intercepts[line] + slopes[line] * x;
            if (height > floor && slopes[line] - slopes[left] > PARALLEL && slopes[right] - slopes[line] > PARALLEL) {
                open[end++] = line;
                if (height > highest) {
                    highest = height;
                    top = line;
                }
            }
        }
        if (top >= 0) {
            int middle = partition(from, end, slopes[top]);
            addBetween(left, top, from, middle);
            lines.add(top);
            addBetween(top, right, middle, end);
        }
    }

    /** Moves the lines with a lower slope to the front, and returns where the others begin. */
    private int partition(int from, int to, double slope) {
        int middle = from;
        for (int place = from; place < to; place++) {
            int line = open[place];
            if (slopes[line] < slope) {
                open[place] = open[middle];
                open[middle++] = line;
            }
        }
        return middle;
    }
}
