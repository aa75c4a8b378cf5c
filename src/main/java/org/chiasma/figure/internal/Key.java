package org.chiasma.figure.internal;

import java.awt.geom.Rectangle2D;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.TextMetrics;

/** Builds the key to a figure: samples with their names, in rows no wider than a limit. */
public final class Key {
    /** Draws a sample whose centre is at a point. */
    @FunctionalInterface
    public interface Sample {
        void draw(Sketch sketch, double x, double y);
    }

    private static final double SAMPLE = 26;
    private static final double ROW = 25;

    private final Sketch sketch;
    private final double maxWidth;
    private double x;
    private double y;

    public Key(TextMetrics metrics, double maxWidth) {
        this.sketch = new Sketch(metrics);
        this.maxWidth = maxWidth;
    }

    public Key add(String name, Sample sample) {
        double width = SAMPLE + 4 + sketch.width(name, Lettering.NOTE);
        if (x > 0 && x + width > maxWidth) {
            x = 0;
            y += ROW;
        }
        sketch.reserve(new Rectangle2D.Double(x, y - 12, width, 24));
        sample.draw(sketch, x + SAMPLE / 2, y);
        sketch.write(name, x + SAMPLE + 4, y, Lettering.NOTE, Mark.Anchor.LEFT);
        x += width + 14;
        return this;
    }

    /** Adds a short line. */
    public Key add(String name, Pen pen) {
        return add(name, (on, atX, atY) -> on.line(atX - 9.5, atY, atX + 9.5, atY, pen));
    }

    public Figure finish() {
        return sketch.finish();
    }
}
