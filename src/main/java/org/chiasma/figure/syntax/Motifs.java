package org.chiasma.figure.syntax;

import java.awt.geom.RoundRectangle2D;
import java.util.List;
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

    private static final double CAPTION_GAP = 12;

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
    static void caption(Sketch sketch, Setting setting, String name, double tau, double y) {
        caption(sketch, setting, Double.isNaN(tau) ? List.of(name) : List.of(name, "τ " + TauFigures.text(tau)), y);
    }

    /** Writes a name and the values under it left of the rows, centred on {@code y}. */
    static void caption(Sketch sketch, Setting setting, List<String> lines, double y) {
        double scale = setting.emphasis();
        for (int line = 0; line < lines.size(); line++) {
            Lettering lettering = new Lettering(11.5 * scale, line > 0, line > 0 ? Role.TEXT : Role.MUTED);
            sketch.write(
                    lines.get(line),
                    -CAPTION_GAP,
                    y + 15 * scale * (line - (lines.size() - 1) / 2.0),
                    lettering,
                    Mark.Anchor.RIGHT);
        }
    }

    static void crossings(Sketch sketch, Setting setting, int count, double y) {
        Lettering lettering =
                new Lettering(10.5 * setting.emphasis(), false, count == 0 ? Role.CORRECT : Role.INVERTED);
        sketch.write(
                count == 0 ? "no crossing" : Wording.count(count, "crossing"),
                -CAPTION_GAP,
                y,
                lettering,
                Mark.Anchor.RIGHT);
    }
}
