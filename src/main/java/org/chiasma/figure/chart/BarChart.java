package org.chiasma.figure.chart;

import java.util.List;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;

/**
 * A group of bars for each category, one bar from each series, with intervals where there are any. A {@link Datum}'s
 * item is its category.
 *
 * @param decimals of the numbers beside the bars, which are written when all of them fit
 */
public record BarChart(
        String categoryLabel, String valueLabel, List<String> categories, List<Series> series, Form form, int decimals)
        implements Chart {
    private static final double ROW_HEIGHT = 15;
    private static final double ROW_GAP = 9;
    private static final double AXIS_HEIGHT = 58;

    /** How the values are drawn. */
    public enum Form {
        /** Upright bars, for categories with short names or a natural order. */
        COLUMNS,
        /** Level bars from top to bottom, for long names. */
        ROWS,
        /** Rows with a marker in place of each bar, on an axis that need not start at 0. */
        DOTS
    }

    /**
     * One bar for each category.
     *
     * @param name for the legend, which leaves out a series without one
     */
    public record Series(String name, Role role, List<Bar> bars) {
        public Series {
            bars = List.copyOf(bars);
        }
    }

    /**
     * A value, which is left out if it is not finite.
     *
     * @param low the lower end of its interval; NaN if it has none
     * @param note a further line for the tooltip; may be empty
     */
    public record Bar(double value, double low, double high, String note) {
        public static Bar of(double value) {
            return of(value, "");
        }

        public static Bar of(double value, String note) {
            return new Bar(value, Double.NaN, Double.NaN, note);
        }

        boolean hasInterval() {
            return Double.isFinite(low) && Double.isFinite(high);
        }
    }

    public BarChart {
        categories = List.copyOf(categories);
        series = List.copyOf(series);
        for (Series each : series) {
            if (each.bars().size() != categories.size()) {
                throw new IllegalArgumentException(
                        each.bars().size() + " bars for " + categories.size() + " categories");
            }
        }
    }

    @Override
    public JFreeChart chart(Palette palette, String fontFamily) {
        ChartStyle style = new ChartStyle(palette, fontFamily);
        NumberAxis names = style.styled(new NameAxis(categories), categoryLabel, true);
        names.setTickLabelPaint(style.colour(form == Form.COLUMNS ? Role.MUTED : Role.TEXT));
        names.setRange(-0.5, Math.max(1, categories.size()) - 0.5);
        names.setInverted(form != Form.COLUMNS);
        XYPlot plot = new BarRenderer(this, new BarRenderer.Slots(-0.5, 1, 0.76), style).plot(names);
        plot.setOrientation(form == Form.COLUMNS ? PlotOrientation.VERTICAL : PlotOrientation.HORIZONTAL);
        return style.around(plot);
    }

    @Override
    public double height(double width) {
        return form == Form.COLUMNS
                ? Chart.super.height(width)
                : AXIS_HEIGHT + Math.max(2, categories.size()) * (ROW_GAP + ROW_HEIGHT * Math.max(1, series.size()));
    }

    @Override
    public String describe(Datum datum) {
        Series group = series.get(datum.series());
        Bar bar = group.bars().get(datum.item());
        String interval = bar.hasInterval()
                ? " (" + Captions.fixed(bar.low(), decimals) + " to " + Captions.fixed(bar.high(), decimals) + ")"
                : "";
        return Captions.heading(group.name(), Captions.named(categoryLabel, categories.get(datum.item())))
                + Captions.named(valueLabel, Captions.fixed(bar.value(), decimals))
                + interval
                + Captions.remark(bar.note());
    }
}
