package org.chiasma.figure.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Equal stretches from one number to another. Each holds its lower end, and the last its upper end too. */
public record Bins(double from, double to, int count) {
    /** Keeps a value that is an edge but for rounding, as 0.3 is, out of the bin below. */
    private static final double SLACK = 1e-9;

    public Bins {
        if (!(from < to) || !Double.isFinite(to - from) || count < 1) {
            throw new IllegalArgumentException("There are no " + count + " bins from " + from + " to " + to);
        }
    }

    /** About {@code wanted} bins with round edges that hold every finite value. */
    public static Bins covering(DoubleStream values, int wanted) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getMax() > least ? range.getMax() : least + 1;
        double rough = (most - least) / wanted;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(round -> round >= 0.7 * rough)
                .findFirst()
                .orElseThrow();
        double first = Math.floor(least / width + SLACK);
        double last = Math.max(first + 1, Math.ceil(most / width - SLACK));
        return new Bins(first * width, last * width, (int) (last - first));
    }

    /** The bin of a value, from 0; the nearest for one that lies outside, and -1 for NaN. */
    public int of(double value) {
        return Double.isNaN(value)
                ? -1
                : (int) Math.max(0, Math.min(count - 1, Math.floor((value - from) / width() + SLACK)));
    }

    /** Such as "0.2 to 0.3". */
    public String name(int bin) {
        return Captions.brief(edge(bin)) + " to " + Captions.brief(edge(bin + 1));
    }

    double width() {
        return (to - from) / count;
    }

    private double edge(int index) {
        double edge = from + index * width();
        return Math.abs(edge) < SLACK * width() ? 0 : edge;
    }
}
