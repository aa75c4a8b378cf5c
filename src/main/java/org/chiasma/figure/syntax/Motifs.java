package org.chiasma.figure.syntax;

import java.awt.geom.RoundRectangle2D;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.text.internal.Wording;

/** The colours, pens and captions that the figures of reordering share. */
final class Motifs {
    static final Role MOVED = Role.DECIDED;
    static final Role LANDMARK = Role.LAYER_4;
    static final Role ADDED = Role.LAYER_3;
    static final Pen ARC = new Pen(Role.STRAIGHT.ink(), 1.1);
    static final Pen ACTIVE_ARC = new Pen(MOVED.ink(), 2);
    static final Pen LINK = new Pen(Role.STRAIGHT.ink(), 1.3);
    static final Pen CROSSING = new Pen(Role.INVERTED.ink(), 2);

    /** The room left of the rows, for their captions. */
    static final double GUTTER = 86;

    private static final double CAPTION_GAP = 12;
    private static final Lettering VALUE = new Lettering(12, true, Role.TEXT);

    private Motifs() {}

    /** The outline of a word's tile, which tells the roles apart without their colours. */
    static Pen outline(Role role) {
        if (role == MOVED) {
            return new Pen(role.ink(), 1.4);
        }
        return new Pen(role.ink(), role == ADDED ? 1.3 : 1, role == ADDED ? Pen.Dash.DOTTED : Pen.Dash.DASHED);
    }

    static Key.Sample tile(Role role) {
        return (sketch, x, y) -> {
            RoundRectangle2D box = new RoundRectangle2D.Double(x - 10, y - 7, 20, 14, 6, 6);
            sketch.fill(box, role.ink(0.16));
            sketch.draw(box, outline(role));
        };
    }

    /** Names a row, with its tau below if it has one. */
    static void caption(Sketch sketch, String name, double tau, double y) {
        boolean measured = !Double.isNaN(tau);
        sketch.write(name, -CAPTION_GAP, measured ? y - 7.5 : y, Lettering.NOTE, Mark.Anchor.RIGHT);
        if (measured) {
            sketch.write("τ " + TauFigures.text(tau), -CAPTION_GAP, y + 7.5, VALUE, Mark.Anchor.RIGHT);
        }
    }

    static void crossings(Sketch sketch, int count, double y) {
        Lettering lettering = new Lettering(11, false, count == 0 ? Role.CORRECT : Role.INVERTED);
        sketch.write(
                count == 0 ? "no crossing" : Wording.count(count, "crossing"),
                -CAPTION_GAP,
                y,
                lettering,
                Mark.Anchor.RIGHT);
    }
}
