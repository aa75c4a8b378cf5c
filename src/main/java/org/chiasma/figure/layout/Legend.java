package org.chiasma.figure.layout;

import java.awt.geom.Rectangle2D;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;

/** Builds the key to a figure: samples with their names, in rows no wider than a limit. */
final class Legend {
    /** Draws a sample whose centre is at a point. */
    @FunctionalInterface
    interface Sample {
        void draw(Sketch sketch, double x, double y);
    }

    private static final double SAMPLE = 26;
    private static final double ROW = 25;

    private final Sketch sketch;
    private final Look look;
    private final double maxWidth;
    private double x;
    private double y;

    Legend(Look look, double maxWidth) {
        this.sketch = new Sketch(look.metrics());
        this.look = look;
        this.maxWidth = maxWidth;
    }

    Legend add(String name, Sample sample) {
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

    Legend add(String name, Symbol symbol, Role role) {
        return add(name, (on, atX, atY) -> {
            if (look.form() == Look.Form.MATRIX) {
                symbol.draw(on, atX, atY, role);
            } else {
                on.line(atX - 9.5, atY, atX + 9.5, atY, symbol.pen(role));
            }
        });
    }

    Legend add(LinkSet set) {
        return add(set.name(), set.symbol(), set.role());
    }

    Legend addHeat(String name) {
        return add(name, (on, atX, atY) -> {
            for (int step = 0; step < 4; step++) {
                on.fill(
                        new Rectangle2D.Double(atX - 12 + 6 * step, atY - 7, 6, 14),
                        Role.HEAT.ink(0.1875 * (step + 1)));
            }
        });
    }

    Figure finish() {
        return sketch.finish();
    }
}
