package org.chiasma.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects marks at any coordinates and makes a figure that fits them tightly. */
public final class Sketch {
    private final TextMetrics metrics;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Figure.Region> regions = new ArrayList<>();
    private @Nullable Rectangle2D bounds;

    public Sketch(TextMetrics metrics) {
        this.metrics = metrics;
    }

    public double width(String text, Lettering lettering) {
        return metrics.width(text, lettering);
    }

    public void fill(Shape shape, Ink ink) {
        marks.add(new Mark.Fill(shape, ink));
        include(shape.getBounds2D(), 0);
    }

    public void draw(Shape shape, Pen pen) {
        marks.add(new Mark.Line(shape, pen));
        include(shape.getBounds2D(), pen.width() / 2);
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        draw(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    /** Writes level text and returns the box around it. */
    public Shape write(String text, double x, double y, Lettering lettering, Mark.Anchor anchor) {
        return write(new Mark.Text(text, x, y, lettering, anchor, 0));
    }

    /** Writes text and returns the box around it, turned as the text is. */
    public Shape write(Mark.Text text) {
        marks.add(text);
        Shape box = box(text, metrics);
        include(box.getBounds2D(), 0);
        return box;
    }

    /** The box around a text, turned as the text is. */
    public static Shape box(Mark.Text text, TextMetrics metrics) {
        double width = metrics.width(text.text(), text.lettering());
        double height = 1.2 * text.lettering().size();
        AffineTransform turn = AffineTransform.getTranslateInstance(text.x(), text.y());
        turn.rotate(-Math.toRadians(text.angle()));
        return turn.createTransformedShape(
                new Rectangle2D.Double(-text.anchor().share() * width, -height / 2, width, height));
    }

    public void region(Focus focus, Shape area) {
        regions.add(new Figure.Region(focus, area));
    }

    /** Adds a whole figure with its top left corner at a point. */
    public void place(Figure figure, double x, double y) {
        figure.marks().forEach(mark -> marks.add(mark.moved(x, y)));
        figure.regions().forEach(region -> regions.add(region.moved(x, y)));
        reserve(new Rectangle2D.Double(x, y, figure.width(), figure.height()));
    }

    /** Keeps an area inside the figure although nothing may be drawn there. */
    public void reserve(Rectangle2D area) {
        include(area, 0);
    }

    public Figure finish() {
        Rectangle2D all = bounds;
        if (all == null) {
            return Figure.EMPTY;
        }
        return new Figure(
                all.getWidth(),
                all.getHeight(),
                marks.stream().map(mark -> mark.moved(-all.getX(), -all.getY())).toList(),
                regions.stream()
                        .map(region -> region.moved(-all.getX(), -all.getY()))
                        .toList());
    }

    private void include(Rectangle2D area, double margin) {
        Rectangle2D grown = new Rectangle2D.Double(
                area.getX() - margin,
                area.getY() - margin,
                area.getWidth() + 2 * margin,
                area.getHeight() + 2 * margin);
        if (bounds == null) {
            bounds = grown;
        } else {
            bounds.add(grown);
        }
    }
}
