package org.chiasma.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/** The look that all charts share: no frames, a light grid, and series told apart by colour, marker and dash. */
record ChartStyle(Palette palette, String fontFamily) {
    private static final int COLOURS = 4;

    Color colour(Role role) {
        return new Color(palette.rgb(role));
    }

    Color colour(Role role, double opacity) {
        return new Color((int) Math.round(255 * opacity) << 24 | palette.rgb(role), true);
    }

    Font font(Lettering lettering) {
        return new Font(fontFamily, Font.PLAIN, 1).deriveFont((float) lettering.size());
    }

    NumberAxis axis(String label, boolean whole) {
        return styled(new RoundAxis(0), label, whole);
    }

    <A extends NumberAxis> A styled(A axis, String label, boolean whole) {
        axis.setLabel(label.isEmpty() ? null : label);
        axis.setStandardTickUnits(new NumberTickUnitSource(whole, numbers()));
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setLabelFont(font(Lettering.WORD));
        axis.setLabelPaint(colour(Role.TEXT));
        axis.setTickLabelFont(font(Lettering.NOTE));
        axis.setTickLabelPaint(colour(Role.MUTED));
        // JFreeChart spaces ticks by the size of their labels, so wide insets keep the grid sparse.
        axis.setTickLabelInsets(new RectangleInsets(7, 8, 7, 8));
        axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        axis.setTickMarksVisible(false);
        axis.setAxisLineVisible(false);
        return axis;
    }

    static DecimalFormat numbers() {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setMinusSign('−');
        return new DecimalFormat("#,##0.#########", symbols);
    }

    /** Styles the plot and puts it in a chart with a legend below. */
    JFreeChart around(XYPlot plot) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(9, 2, 2, 14));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(colour(Role.GRID));
        plot.setRangeGridlineStroke(new BasicStroke(0.8f));
        plot.getDomainAxis().setAxisLineVisible(true);
        plot.getDomainAxis().setAxisLinePaint(colour(Role.MUTED));
        plot.getDomainAxis().setAxisLineStroke(new BasicStroke(0.8f));
        plot.setNoDataMessage("No data");
        plot.setNoDataMessageFont(font(Lettering.WORD));
        plot.setNoDataMessagePaint(colour(Role.MUTED));
        JFreeChart chart = new JFreeChart(null, null, plot, true);
        chart.setBackgroundPaint(colour(Role.BACKGROUND));
        chart.setTextAntiAlias(true);
        LegendTitle legend = chart.getLegend();
        legend.setBackgroundPaint(null);
        legend.setItemFont(font(Lettering.NOTE));
        legend.setItemPaint(colour(Role.MUTED));
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        return chart;
    }

    /** Solid for the first four series; when the colours repeat, the dash changes. */
    static BasicStroke stroke(int series) {
        Pen.Dash[] dashes = Pen.Dash.values();
        return new Pen(Role.layer(series).ink(), 1.8, dashes[series / COLOURS % dashes.length]).stroke();
    }

    static Shape marker(int series) {
        return switch (series % COLOURS) {
            case 0 -> new Ellipse2D.Double(-3.4, -3.4, 6.8, 6.8);
            case 1 -> ShapeUtils.createDiamond(4.3f);
            case 2 -> ShapeUtils.createUpTriangle(3.8f);
            default -> new Rectangle2D.Double(-3, -3, 6, 6);
        };
    }
}
