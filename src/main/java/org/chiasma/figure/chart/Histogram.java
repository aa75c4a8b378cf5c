package org.chiasma.figure.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/**
 * How many values of each series fall into each bin. A {@link Datum}'s item is its bin.
 *
 * @param counted what a value belongs to, in the plural, such as "sentences"
 */
public record Histogram(String valueLabel, String counted, Bins bins, List<Series> series) implements Chart {
    /** Values, of which NaN is left out. The legend leaves out a series without a name. */
    public static final class Series {
        private final String name;
        private final Role role;
        private final double[] values;

        public Series(String name, Role role, double[] values) {
            this.name = name;
            this.role = role;
            this.values = values.clone();
        }

        public String name() {
            return name;
        }
    }

    public Histogram {
        series = List.copyOf(series);
    }

    /** The places in its series of the values that a bar counts, ascending. */
    public int[] members(Datum datum) {
        double[] values = series.get(datum.series()).values;
        return IntStream.range(0, values.length)
                .filter(index -> bins.of(values[index]) == datum.item())
                .toArray();
    }

    @Override
    public JFreeChart chart(Palette palette, String fontFamily) {
        ChartStyle style = new ChartStyle(palette, fontFamily);
        NumberAxis values = style.axis(valueLabel, false);
        values.setRange(bins.from(), bins.to());
        BarChart bars = new BarChart(
                valueLabel,
                counted,
                IntStream.range(0, bins.count()).mapToObj(bins::name).toList(),
                series.stream().map(this::bars).toList(),
                BarChart.Form.COLUMNS,
                0);
        BarRenderer.Slots slots = new BarRenderer.Slots(bins.from(), bins.width(), series.size() == 1 ? 1 : 0.86);
        return style.around(new BarRenderer(bars, slots, style).plot(values));
    }

    @Override
    public String describe(Datum datum) {
        Series each = series.get(datum.series());
        int[] counts = counts(each);
        double share =
                100.0 * counts[datum.item()] / Math.max(1, Arrays.stream(counts).sum());
        return Captions.heading(each.name, Captions.named(valueLabel, bins.name(datum.item())))
                + Captions.named(counted, Captions.fixed(counts[datum.item()], 0))
                + " (" + Captions.fixed(share, 1) + "%)";
    }

    private BarChart.Series bars(Series each) {
        return new BarChart.Series(
                each.name,
                each.role,
                Arrays.stream(counts(each))
                        .mapToObj(count -> BarChart.Bar.of(count == 0 ? Double.NaN : count))
                        .toList());
    }

    private int[] counts(Series each) {
        int[] counts = new int[bins.count()];
        Arrays.stream(each.values).mapToInt(bins::of).filter(bin -> bin >= 0).forEach(bin -> counts[bin]++);
        return counts;
    }
}
