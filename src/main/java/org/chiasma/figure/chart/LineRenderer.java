package org.chiasma.figure.chart;

import java.awt.geom.Line2D;
import java.util.List;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Role;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.TextAnchor;

/** Draws a line chart's series, thinning the markers of long ones and keeping each label off its own line. */
final class LineRenderer extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1;

    /** A longer series has markers at no more than this many of its points, besides those with labels. */
    private static final int MOST_MARKERS = 30;

    private final transient List<LineChart.Series> series;

    LineRenderer(List<LineChart.Series> series, ChartStyle style) {
        this.series = series;
        for (int line = 0; line < series.size(); line++) {
            setSeriesPaint(line, style.colour(Role.layer(line)));
            setSeriesStroke(line, ChartStyle.stroke(line));
            setSeriesShape(line, ChartStyle.marker(line));
        }
        setDrawOutlines(false);
        setDrawSeriesLineAsPath(true);
        setLegendLine(new Line2D.Double(-11, 0, 11, 0));
        setLegendItemLabelGenerator((data, line) -> series.get(line).name());
        setDefaultItemLabelGenerator(
                (data, line, item) -> series.get(line).points().get(item).label());
        setDefaultItemLabelsVisible(true);
        setDefaultItemLabelFont(style.font(Lettering.NOTE));
        setDefaultItemLabelPaint(style.colour(Role.TEXT));
    }

    @Override
    public boolean getItemShapeVisible(int line, int item) {
        List<LineChart.Point> points = series.get(line).points();
        int step = Math.max(1, (points.size() + MOST_MARKERS - 1) / MOST_MARKERS);
        return item % step == 0 || !points.get(item).label().isEmpty();
    }

    /** Above a peak, below a dip, and on a slope above its lower side. */
    @Override
    public ItemLabelPosition getPositiveItemLabelPosition(int line, int item) {
        List<LineChart.Point> points = series.get(line).points();
        LineChart.Point point = points.get(item);
        LineChart.Point before = points.get(Math.max(0, item - 1));
        LineChart.Point after = points.get(Math.min(points.size() - 1, item + 1));
        if (point.y() >= Math.max(before.y(), after.y())) {
            return new ItemLabelPosition(ItemLabelAnchor.OUTSIDE12, TextAnchor.BOTTOM_CENTER);
        }
        if (point.y() <= Math.min(before.y(), after.y())) {
            return new ItemLabelPosition(ItemLabelAnchor.OUTSIDE6, TextAnchor.TOP_CENTER);
        }
        LineChart.Point higher = before.y() > after.y() ? before : after;
        return higher.x() < point.x()
                ? new ItemLabelPosition(ItemLabelAnchor.OUTSIDE1, TextAnchor.BOTTOM_LEFT)
                : new ItemLabelPosition(ItemLabelAnchor.OUTSIDE11, TextAnchor.BOTTOM_RIGHT);
    }

    @Override
    public ItemLabelPosition getNegativeItemLabelPosition(int line, int item) {
        return getPositiveItemLabelPosition(line, item);
    }
}
