package org.chiasma.figure.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.ui.RectangleEdge;

/** Spaces its ticks by the labels that it will show. JFreeChart measures the axis' ends, with all their decimals. */
final class RoundAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final double GAP = 26;

    private final double headroom;

    /** {@code headroom} is the number of pixels left free beyond the upper bound. */
    RoundAxis(double headroom) {
        this.headroom = headroom;
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        boolean level = RectangleEdge.isTopOrBottom(edge);
        double free = Math.min(headroom, (level ? area.getWidth() : area.getHeight()) / 2);
        Rectangle2D used = level
                ? new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth() - free, area.getHeight())
                : new Rectangle2D.Double(area.getX(), area.getY() + free, area.getWidth(), area.getHeight() - free);
        return super.valueToJava2D(value, used, edge);
    }

    /** Gives all ticks the decimals of their step, so that 0.80 stands between 0.79 and 0.81. */
    @Override
    protected void selectAutoTickUnit(Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        super.selectAutoTickUnit(graphics, area, edge);
        double step = getTickUnit().getSize();
        DecimalFormat format = ChartStyle.numbers();
        format.setMinimumFractionDigits(Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)));
        setTickUnit(new NumberTickUnit(step, format), false, false);
    }

    @Override
    protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
        FontMetrics font = graphics.getFontMetrics(getTickLabelFont());
        double step = unit.getSize();
        return GAP
                + DoubleStream.of(getLowerBound(), getUpperBound(), getUpperBound() - step)
                        .mapToInt(end -> font.stringWidth(unit.valueToString(step * Math.rint(end / step))))
                        .max()
                        .orElseThrow();
    }
}
