package org.chiasma.figure.layout;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Pen.Dash;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;

/** The form that marks a link: a shape in a matrix cell, and a matching kind of line between rows of words. */
enum Symbol {
    PLATE(7, 0.34, Dash.SOLID, 0),
    PALE_PLATE(7, 0.13, Dash.SOLID, 0),
    FRAME(7, 0.34, Dash.SOLID, 0),
    PALE_FRAME(7, 0.13, Dash.SOLID, 0),
    FLAG(5.5, 0.3, Dash.DOTTED, 0),
    DASHED_FRAME(1.4, 1, Dash.DASH_DOT, 0),
    BLOCK(2.2, 1, Dash.SOLID, 0),
    HOLLOW_BLOCK(1.6, 1, Dash.DASHED, 0),
    DOTTED_RING(1.8, 1, Dash.DOTTED, 0),
    DOT(1.7, 1, Dash.SOLID, 0),
    CROSS(2, 1, Dash.DOTTED, 0),
    RING(1.6, 1, Dash.DASHED, -1.7),
    CORE(1.6, 1, Dash.SOLID, 1.7),
    CORNER_CIRCLE(1.3, 1, Dash.DASHED, -3.6),
    CORNER_DIAMOND(1.3, 1, Dash.SOLID, -1.2),
    CORNER_TRIANGLE(1.6, 1, Dash.DOTTED, 1.2),
    CORNER_SQUARE(1.3, 1, Dash.DASH_DOT, 3.6);

    private final double lineWidth;
    private final double lineOpacity;
    private final Dash dash;
    private final double lineShift;

    Symbol(double lineWidth, double lineOpacity, Dash dash, double lineShift) {
        this.lineWidth = lineWidth;
        this.lineOpacity = lineOpacity;
        this.dash = dash;
        this.lineShift = lineShift;
    }

    /** The symbol of one of {@code count} overlaid layers; they do not hide one another. */
    static Symbol ofLayer(int slot, int count) {
        List<Symbol> symbols = switch (count) {
            case 1 -> List.of(DOT);
            case 2 -> List.of(RING, CORE);
            default -> List.of(CORNER_CIRCLE, CORNER_DIAMOND, CORNER_TRIANGLE, CORNER_SQUARE);
        };
        return symbols.get(slot);
    }

    Pen pen(Role role) {
        return new Pen(role.ink(lineOpacity), lineWidth, dash);
    }

    /** How far sideways the line runs, to stay clear of other layers' lines between the same words. */
    double lineShift() {
        return lineShift;
    }

    /** Draws the symbol in the cell whose centre is at a point. */
    void draw(Sketch sketch, double x, double y, Role role) {
        switch (this) {
            case PLATE -> sketch.fill(square(x, y, 9), role.ink(0.36));
            case PALE_PLATE -> {
                sketch.fill(square(x, y, 8.6), role.ink(0.1));
                sketch.draw(square(x, y, 8.6), new Pen(role.ink(0.45), 0.7));
            }
            case FRAME -> sketch.draw(square(x, y, 8.4), new Pen(role.ink(), 1.5));
            case PALE_FRAME -> sketch.draw(square(x, y, 8.6), new Pen(role.ink(0.6), 0.7));
            case FLAG -> sketch.fill(cornerFlag(x, y), role.ink());
            case DASHED_FRAME -> sketch.draw(square(x, y, 6.6), new Pen(role.ink(), 1.3, Dash.DASHED));
            case BLOCK -> sketch.fill(square(x, y, 7.5), role.ink());
            case HOLLOW_BLOCK -> {
                sketch.fill(square(x, y, 6.8), role.ink(0.15));
                sketch.draw(square(x, y, 6.8), new Pen(role.ink(), 1.4));
            }
            case DOTTED_RING -> {
                sketch.fill(circle(x, y, 6.8), role.ink(0.22));
                sketch.draw(circle(x, y, 5.9), new Pen(role.ink(), 1.9, Dash.DOTTED));
            }
            case DOT -> sketch.fill(circle(x, y, 5.2), role.ink());
            case CROSS -> sketch.draw(cross(x, y), new Pen(role.ink(), 2));
            case RING -> sketch.draw(circle(x, y, 6.2), new Pen(role.ink(), 1.8));
            case CORE -> sketch.fill(circle(x, y, 3.8), role.ink());
            case CORNER_CIRCLE -> sketch.fill(circle(x - 4, y - 4, 3.3), role.ink());
            case CORNER_DIAMOND -> sketch.fill(polygon(x + 4, y - 4, 4, 4), role.ink());
            case CORNER_TRIANGLE -> sketch.fill(polygon(x - 4, y + 5, 3, 4.3), role.ink());
            case CORNER_SQUARE -> sketch.fill(new Rectangle2D.Double(x + 1.1, y + 1.1, 5.8, 5.8), role.ink());
        }
    }

    static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Shape square(double x, double y, double half) {
        return new RoundRectangle2D.Double(x - half, y - half, 2 * half, 2 * half, 5, 5);
    }

    private static Shape cross(double x, double y) {
        Path2D path = new Path2D.Double();
        path.moveTo(x - 4.1, y - 4.1);
        path.lineTo(x + 4.1, y + 4.1);
        path.moveTo(x + 4.1, y - 4.1);
        path.lineTo(x - 4.1, y + 4.1);
        return path;
    }

    private static Shape cornerFlag(double x, double y) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + 3.4, y - 9.6);
        path.lineTo(x + 9.6, y - 9.6);
        path.lineTo(x + 9.6, y - 3.4);
        path.closePath();
        return path;
    }

    private static Shape polygon(double x, double y, int corners, double radius) {
        Path2D path = new Path2D.Double();
        path.moveTo(x, y - radius);
        for (int corner = 1; corner < corners; corner++) {
            double angle = 2 * Math.PI * corner / corners;
            path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
        }
        path.closePath();
        return path;
    }
}
