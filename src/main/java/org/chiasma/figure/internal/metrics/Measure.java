package org.chiasma.figure.internal.metrics;

import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Scale;

/**
 * A score as the pages name and write it.
 *
 * @param top the upper end of its usual range
 */
record Measure(String title, int decimals, boolean higherIsBetter, double top) {
    static Measure of(Metric metric) {
        Scale scale = metric.scale();
        return new Measure(metric.title(), scale.decimals(), scale.higherIsBetter(), scale.top());
    }

    /** The value with the sign that makes higher better. */
    double gain(double value) {
        return higherIsBetter ? value : -value;
    }

    /** The decimals for a place where there is little room. */
    int fewDecimals() {
        return Math.max(1, decimals - 1);
    }

    String format(double value) {
        return Numbers.fixed(value, decimals);
    }
}
