package org.chiasma.figure.internal.metrics;

import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.BarChart;

/** The bar chart that most cards have: a series for each layer or system, in its colour. */
final class BarCharts {
    /** The bar of a series in a bucket, both from 0. */
    @FunctionalInterface
    interface Bars {
        BarChart.Bar of(int series, int bucket);
    }

    private BarCharts() {}

    static BarChart grouped(
            String label, String valueLabel, List<String> buckets, int decimals, List<String> names, Bars bars) {
        List<BarChart.Series> series = IntStream.range(0, names.size())
                .mapToObj(slot -> new BarChart.Series(
                        names.get(slot),
                        Role.layer(slot),
                        IntStream.range(0, buckets.size())
                                .mapToObj(bucket -> bars.of(slot, bucket))
                                .toList()))
                .toList();
        return new BarChart(label, valueLabel, buckets, series, BarChart.Form.COLUMNS, decimals);
    }
}
