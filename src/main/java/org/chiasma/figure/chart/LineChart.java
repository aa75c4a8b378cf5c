package org.chiasma.figure.chart;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiasma.figure.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Series of points, each joined in the order given.
 *
 * @param wholeX whether the x axis has ticks at whole numbers only
 */
public record LineChart(String xLabel, String yLabel, List<Series> series, boolean wholeX) implements Chart {
    /** One line. Points that are not finite are left out. */
    public record Series(String name, List<Point> points) {
        public Series {
            points = points.stream()
                    .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                    .toList();
        }
    }

    /**
     * One point of a line.
     *
     * @param label drawn beside the point; may be empty
     */
    public record Point(double x, double y, String label) {}

    public LineChart {
        series = List.copyOf(series);
    }

    /**
     * Training curves, in the map's order: each has the log-likelihood per token of iterations 1, 2, and so on. If every
     * name starts with "Dev ", they are the scores of rounds of tuning instead.
     */
    public static LineChart ofCurves(Map<String, List<Double>> curves) {
        List<Series> series = curves.entrySet().stream()
                .map(curve -> new Series(curve.getKey(), numbered(curve.getValue())))
                .toList();
        boolean tuning = !curves.isEmpty() && curves.keySet().stream().allMatch(name -> name.startsWith("Dev "));
        return tuning
                ? new LineChart("round of tuning", "dev score", series, true)
                : new LineChart("iteration", "log-likelihood per token", series, true);
    }

    @Override
    public JFreeChart chart(Palette palette, String fontFamily) {
        ChartStyle style = new ChartStyle(palette, fontFamily);
        XYPlot plot = new XYPlot(
                dataset(), style.axis(xLabel, wholeX), style.axis(yLabel, false), new LineRenderer(series, style));
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        List<Point> points =
                series.stream().flatMap(line -> line.points().stream()).toList();
        if (points.stream().anyMatch(point -> !point.label().isEmpty())) {
            plot.getRangeAxis().setUpperMargin(0.16);
            plot.getRangeAxis().setLowerMargin(0.16);
            plot.getDomainAxis().setLowerMargin(0.12);
            plot.getDomainAxis().setUpperMargin(0.12);
        }
        widenIfFlat(plot.getDomainAxis(), points.stream().map(Point::x).toList());
        widenIfFlat(plot.getRangeAxis(), points.stream().map(Point::y).toList());
        plot.getDomainAxis().setTickLabelsVisible(!points.isEmpty());
        plot.getRangeAxis().setTickLabelsVisible(!points.isEmpty());
        plot.setRangeGridlinesVisible(!points.isEmpty());
        return style.around(plot);
    }

    @Override
    public String describe(Datum datum) {
        Series line = series.get(datum.series());
        Point point = line.points().get(datum.item());
        return Captions.heading(line.name(), point.label()) + Captions.place(xLabel, point.x(), yLabel, point.y());
    }

    private static List<Point> numbered(List<Double> values) {
        return IntStream.range(0, values.size())
                .mapToObj(index -> new Point(index + 1, values.get(index), ""))
                .toList();
    }

    /** JFreeChart would give a single value a range of 1e-8. */
    private static void widenIfFlat(ValueAxis axis, List<Double> values) {
        if (values.stream().distinct().count() == 1) {
            axis.setAutoRangeMinimumSize(Math.max(1, Math.abs(values.get(0)) / 10));
        }
    }

    /** Series are keyed by position, so two may have the same name. */
    private XYSeriesCollection dataset() {
        XYSeriesCollection dataset = new XYSeriesCollection();
        for (int index = 0; index < series.size(); index++) {
            XYSeries line = new XYSeries(index, false, true);
            series.get(index).points().forEach(point -> line.add(point.x(), point.y(), false));
            dataset.addSeries(line);
        }
        return dataset;
    }
}
