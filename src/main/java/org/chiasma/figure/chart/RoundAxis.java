package org.chiasma.figure.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;

/** Spaces its ticks by the labels that it will show. JFreeChart measures the axis' ends, with all their decimals. */
final class RoundAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final double GAP = 26;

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
