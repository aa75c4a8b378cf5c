package org.chiasma.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;

/** The rectangle in which a plot's data is drawn, with the way from values to pixels. */
record PlotArea(Graphics2D graphics, XYPlot plot, Rectangle2D bounds) {
    boolean isUpright() {
        return plot.getOrientation().equals(PlotOrientation.VERTICAL);
    }

    Point2D at(double domain, double range) {
        double along = plot.getDomainAxis().valueToJava2D(domain, bounds, plot.getDomainAxisEdge());
        double across = plot.getRangeAxis().valueToJava2D(range, bounds, plot.getRangeAxisEdge());
        return isUpright() ? new Point2D.Double(along, across) : new Point2D.Double(across, along);
    }

    Rectangle2D between(double domainFrom, double rangeFrom, double domainTo, double rangeTo) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(at(domainFrom, rangeFrom), at(domainTo, rangeTo));
        return box;
    }
}
