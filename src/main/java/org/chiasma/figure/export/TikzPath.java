package org.chiasma.figure.export;

import static org.chiasma.figure.export.PathSyntax.number;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** Spells a shape as a person would: a circle or a rectangle by name, and anything else segment by segment. */
final class TikzPath {
    private TikzPath() {}

    /** A shape has lost its class on its way into a figure, so it is compared with those that have its bounds. */
    static String of(Shape shape) {
        String segments = PathSyntax.TIKZ.spell(shape);
        Rectangle2D box = shape.getBounds2D();
        String rectangle = point(box.getMinX(), box.getMinY()) + " rectangle " + point(box.getMaxX(), box.getMaxY());
        if (segments.equals(PathSyntax.TIKZ.spell(box))) {
            return rectangle;
        }
        Shape circle = new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getWidth());
        if (segments.equals(PathSyntax.TIKZ.spell(circle))) {
            return point(box.getCenterX(), box.getCenterY()) + " circle[radius=" + number(box.getWidth() / 2) + "bp]";
        }
        // A rounded rectangle starts on its left side, where the top corner ends.
        double[] start = new double[6];
        shape.getPathIterator(null).currentSegment(start);
        double radius = start[1] - box.getY();
        Shape rounded = new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), 2 * radius, 2 * radius);
        if (segments.equals(PathSyntax.TIKZ.spell(rounded))) {
            return "[rounded corners=" + number(radius) + "bp] " + rectangle;
        }
        return segments;
    }

    static String point(double x, double y) {
        return "(" + number(x) + "," + number(y) + ")";
    }
}
