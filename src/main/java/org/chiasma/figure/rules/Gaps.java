package org.chiasma.figure.rules;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Words;
import org.chiasma.translate.rules.Symbol;

/** How a gap looks in every drawing: a tinted box with its label and number. */
final class Gaps {
    private static final Lettering NUMBER = new Lettering(9.5, true, Role.TEXT);
    private static final Lettering LABEL = new Lettering(Lettering.WORD_SIZE, true, Role.TEXT);

    private Gaps() {}

    static Role role(int index) {
        return Role.layer(index + 1);
    }

    static Shape rounded(Rectangle2D area) {
        return new RoundRectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight(), 7, 7);
    }

    static void box(Sketch sketch, Rectangle2D area, int index) {
        sketch.fill(rounded(area), role(index).ink(0.22));
        sketch.draw(rounded(area), new Pen(role(index).ink(), 1.4, Pen.Dash.DASHED));
    }

    static double nameWidth(Sketch sketch, Symbol.Gap gap) {
        return sketch.width(label(gap), LABEL) + sketch.width(number(gap), NUMBER);
    }

    /** Writes the label with the number below the line, centred on a point. */
    static void name(Sketch sketch, Symbol.Gap gap, double x, double y) {
        double joint = x - nameWidth(sketch, gap) / 2 + sketch.width(label(gap), LABEL);
        sketch.write(label(gap), joint, y, LABEL, Mark.Anchor.RIGHT);
        sketch.write(number(gap), joint, y + 3.5, NUMBER, Mark.Anchor.LEFT);
    }

    static void addTo(Key key, int index, String name) {
        key.add(name, (sketch, x, y) -> box(sketch, new Rectangle2D.Double(x - 9, y - 7, 18, 14), index));
    }

    private static String label(Symbol.Gap gap) {
        return Words.visible(gap.label().name());
    }

    private static String number(Symbol.Gap gap) {
        return String.valueOf(gap.index() + 1);
    }
}
