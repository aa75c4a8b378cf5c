package org.chiasma.figure.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.LineUtils;
import org.jfree.data.Range;
import org.jfree.data.statistics.Regression;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Draws a scatter chart: its guide behind the points, and their labels in front. */
final class PointRenderer extends DatumRenderer {
    private static final long serialVersionUID = 1;

    /** With more points than this they are small and translucent, so that their density shows. */
    private static final int CROWD = 120;

    private final transient ScatterChart chart;
    private final transient ChartStyle style;
    private final transient List<ScatterChart.Point> shown;

    PointRenderer(ScatterChart chart, ChartStyle style) {
        this.chart = chart;
        this.style = style;
        this.shown = chart.series().stream()
                .flatMap(series -> series.points().stream())
                .filter(ScatterChart.Point::isFinite)
                .toList();
    }

    XYPlot plot() {
        DefaultXYDataset dataset = new DefaultXYDataset();
        for (int series = 0; series < chart.series().size() && !shown.isEmpty(); series++) {
            List<ScatterChart.Point> points = chart.series().get(series).points();
            dataset.addSeries(series, new double[][] {
                points.stream().mapToDouble(ScatterChart.Point::x).toArray(),
                points.stream().mapToDouble(ScatterChart.Point::y).toArray()
            });
        }
        Range x = rangeOf(ScatterChart.Point::x);
        Range y = rangeOf(ScatterChart.Point::y);
        boolean square = chart.guide() == ScatterChart.Guide.DIAGONAL;
        XYPlot plot = new XYPlot(
                dataset,
                axis(chart.xLabel(), ScatterChart.Point::x, square ? Range.combine(x, y) : x),
                axis(chart.yLabel(), ScatterChart.Point::y, square ? Range.combine(x, y) : y),
                this);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setRangeGridlinesVisible(!shown.isEmpty());
        return plot;
    }

    @Override
    public @Nullable LegendItem getLegendItem(int dataset, int index) {
        ScatterChart.Series series = chart.series().get(index);
        return series.name().isEmpty()
                ? null
                : new LegendItem(
                        series.name(), null, null, null, ChartStyle.marker(index), style.colour(series.role()));
    }

    @Override
    Optional<Shape> draw(Datum datum, PlotArea area) {
        ScatterChart.Series series = chart.series().get(datum.series());
        ScatterChart.Point point = series.points().get(datum.item());
        if (!point.isFinite()) {
            return Optional.empty();
        }
        boolean crowded = shown.size() > CROWD && chart.guide() != ScatterChart.Guide.PATHS;
        double scale = crowded
                ? 0.65
                : chart.guide() == ScatterChart.Guide.PATHS && point.label().isEmpty() ? 0.7 : 1.2;
        Point2D at = area.at(point.x(), point.y());
        Shape marker = new AffineTransform(scale, 0, 0, scale, at.getX(), at.getY())
                .createTransformedShape(ChartStyle.marker(datum.series()));
        area.graphics().setPaint(style.colour(series.role(), crowded ? 0.45 : 1));
        area.graphics().fill(marker);
        return Optional.of(marker);
    }

    @Override
    public void drawAnnotations(
            Graphics2D graphics,
            Rectangle2D bounds,
            ValueAxis domain,
            ValueAxis range,
            org.jfree.chart.ui.Layer layer,
            @Nullable PlotRenderingInfo info) {
        PlotArea area = new PlotArea(graphics, getPlot(), bounds);
        if (layer.equals(org.jfree.chart.ui.Layer.FOREGROUND)) {
            List<Line2D> lines = new ArrayList<>(guide(area).stream().toList());
            chart.series().forEach(series -> lines.addAll(path(series, area)));
            new PointLabels(area, style, shown, lines).draw();
            return;
        }
        graphics.setStroke(ChartStyle.stroke(0));
        for (ScatterChart.Series series : chart.series()) {
            graphics.setPaint(style.colour(series.role()));
            path(series, area).forEach(graphics::draw);
        }
        graphics.setPaint(style.colour(Role.MUTED, 0.8));
        graphics.setStroke(new Pen(Role.MUTED.ink(), 1, Pen.Dash.DASHED).stroke());
        guide(area).ifPresent(graphics::draw);
    }

    private List<Line2D> path(ScatterChart.Series series, PlotArea area) {
        if (chart.guide() != ScatterChart.Guide.PATHS) {
            return List.of();
        }
        List<Point2D> stops = series.points().stream()
                .filter(ScatterChart.Point::isFinite)
                .map(point -> area.at(point.x(), point.y()))
                .toList();
        return IntStream.range(1, stops.size())
                .<Line2D>mapToObj(next -> new Line2D.Double(stops.get(next - 1), stops.get(next)))
                .toList();
    }

    private Optional<Line2D> guide(PlotArea area) {
        if (chart.guide() == ScatterChart.Guide.DIAGONAL && !shown.isEmpty()) {
            return line(0, 1, area);
        }
        if (chart.guide() == ScatterChart.Guide.TREND
                && shown.stream().mapToDouble(ScatterChart.Point::x).distinct().count() > 1) {
            double[] fit = Regression.getOLSRegression(shown.stream()
                    .map(point -> new double[] {point.x(), point.y()})
                    .toArray(double[][]::new));
            return line(fit[0], fit[1], area);
        }
        return Optional.empty();
    }

    private static Optional<Line2D> line(double intercept, double slope, PlotArea area) {
        Range x = area.plot().getDomainAxis().getRange();
        Line2D line = new Line2D.Double(
                area.at(x.getLowerBound(), intercept + slope * x.getLowerBound()),
                area.at(x.getUpperBound(), intercept + slope * x.getUpperBound()));
        return LineUtils.clipLine(line, area.bounds()) ? Optional.of(line) : Optional.empty();
    }

    private NumberAxis axis(String label, ToDoubleFunction<ScatterChart.Point> coordinate, Range range) {
        boolean whole = shown.stream().mapToDouble(coordinate).allMatch(value -> value == Math.rint(value));
        NumberAxis axis = style.axis(label, whole);
        axis.setRange(range);
        axis.setTickLabelsVisible(!shown.isEmpty());
        return axis;
    }

    private Range rangeOf(ToDoubleFunction<ScatterChart.Point> coordinate) {
        if (shown.isEmpty()) {
            return new Range(0, 1);
        }
        DoubleSummaryStatistics values = shown.stream().mapToDouble(coordinate).summaryStatistics();
        double span = values.getMax() - values.getMin();
        boolean labelled = shown.stream().anyMatch(point -> !point.label().isEmpty());
        double margin = span > 0 ? span * (labelled ? 0.12 : 0.04) : Math.max(0.5, Math.abs(values.getMax()) / 20);
        return new Range(values.getMin() - margin, values.getMax() + margin);
    }
}
