package org.chiasma.figure.chart;

import java.util.List;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.jfree.chart.JFreeChart;

/** Points in a plane. A label is set where it covers no point and no other label, or is left to the tooltip. */
public record ScatterChart(String xLabel, String yLabel, List<Series> series, Guide guide) implements Chart {
    /** A line to compare the points with. */
    public enum Guide {
        NONE,
        /** Where x equals y. Both axes then have the same range. */
        DIAGONAL,
        /** The least-squares line through all points. */
        TREND,
        /** A line through each series' points, in their order. */
        PATHS
    }

    /**
     * Points with one colour and marker.
     *
     * @param name for the legend, which leaves out a series without one
     */
    public record Series(String name, Role role, List<Point> points) {
        public Series {
            points = List.copyOf(points);
        }
    }

    /**
     * A point. One that is not finite keeps its place in its series, and is not drawn.
     *
     * @param label drawn beside the point; may be empty
     * @param note a further line for the tooltip; may be empty
     */
    public record Point(double x, double y, String label, String note) {
        boolean isFinite() {
            return Double.isFinite(x) && Double.isFinite(y);
        }
    }

    public ScatterChart {
        series = List.copyOf(series);
    }

    @Override
    public JFreeChart chart(Palette palette, String fontFamily) {
        ChartStyle style = new ChartStyle(palette, fontFamily);
        return style.around(new PointRenderer(this, style).plot());
    }

    @Override
    public double height(double width) {
        return Math.max(Chart.super.height(width), 0.72 * width);
    }

    @Override
    public String describe(Datum datum) {
        Series group = series.get(datum.series());
        Point point = group.points().get(datum.item());
        return Captions.heading(group.name(), point.label())
                + Captions.place(xLabel, point.x(), yLabel, point.y())
                + Captions.remark(point.note());
    }
}
