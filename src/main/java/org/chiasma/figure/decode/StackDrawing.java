package org.chiasma.figure.decode;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Locale;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Look;
import org.chiasma.translate.Beam;
import org.chiasma.translate.Hypothesis;

/**
 * The stacks of a phrase-based search as columns. Each hangs from the top: what was kept, best first, then what was
 * recombined, and under it the count of the pruned. A line joins the hypotheses that became the translation. Many stacks
 * are narrow, and only the open one has its counts.
 */
final class StackDrawing {
    private static final double PITCH = 46;
    private static final int MOST_WIDE_STACKS = 16;

    /** Narrow stacks share this width. */
    private static final double BREADTH = 600;

    /** The room that a stack's number or the winning path's place needs. */
    private static final double LABEL_ROOM = 24;

    private static final double HEIGHT = 130;
    private static final Pen PATH = new Pen(Role.INVERTED.ink(), 2);
    private static final Lettering COUNT = new Lettering(10, false, Role.MUTED);

    private StackDrawing() {}

    static Figure figure(List<Beam> beams, int opened, Look look) {
        Sketch sketch = new Sketch(look.metrics());
        double most = beams.stream()
                .mapToInt(beam -> beam.count(Hypothesis.Fate.KEPT) + beam.count(Hypothesis.Fate.RECOMBINED))
                .max()
                .orElse(1);
        boolean wide = beams.size() <= MOST_WIDE_STACKS;
        double pitch = wide ? PITCH : BREADTH / beams.size();
        double width = pitch * (wide ? 0.65 : 0.75);
        int numbered = pitch >= LABEL_ROOM ? 1 : 5 * (int) Math.ceil(LABEL_ROOM / pitch / 5);
        if (wide) {
            sketch.write("words covered", 0, -14, Lettering.NOTE, Mark.Anchor.RIGHT);
            sketch.write("kept", 0, HEIGHT + 12, Lettering.NOTE, Mark.Anchor.RIGHT);
            sketch.write("recombined", 0, HEIGHT + 27, Lettering.NOTE, Mark.Anchor.RIGHT);
            sketch.write("pruned", 0, HEIGHT + 42, Lettering.NOTE, Mark.Anchor.RIGHT);
        } else {
            sketch.write("words covered", BREADTH / 2, -36, Lettering.NOTE, Mark.Anchor.CENTRE);
            SearchDrawing.writeCounts(sketch, beams, opened, BREADTH / 2, HEIGHT + 18);
        }
        double lastPlace = -LABEL_ROOM;
        Path2D path = new Path2D.Double();
        for (int index = 0; index < beams.size(); index++) {
            Beam beam = beams.get(index);
            double x = pitch * (index + 0.7);
            RoundRectangle2D column =
                    new RoundRectangle2D.Double(x - pitch / 2, -26, pitch, HEIGHT + (wide ? 78 : 32), 8, 8);
            sketch.reserve(column.getBounds2D());
            if (index == opened) {
                sketch.fill(column, Role.HIGHLIGHT.ink(wide ? 0.14 : 0.24));
            }
            sketch.region(SearchDrawing.focusOf(beam), column);
            double kept = HEIGHT * beam.count(Hypothesis.Fate.KEPT) / most;
            sketch.fill(new Rectangle2D.Double(x - width / 2, 0, width, Math.max(1, kept)), Role.LAYER_2.ink(0.6));
            sketch.fill(
                    new Rectangle2D.Double(
                            x - width / 2, kept + 1, width, HEIGHT * beam.count(Hypothesis.Fate.RECOMBINED) / most),
                    Role.MUTED.ink(0.25));
            if (beam.span().length() % numbered == 0) {
                sketch.write(
                        Integer.toString(beam.span().length()),
                        x,
                        -14,
                        new Lettering(12, true, Role.TEXT),
                        Mark.Anchor.CENTRE);
            }
            if (wide) {
                writeCounts(sketch, beam, x);
            }
            int place = beam.placeOfBestPath();
            if (place >= 0) {
                double y = 4 + (HEIGHT - 8) * place / most;
                path.append(new Line2D.Double(x, y, x, y), true);
                sketch.fill(new Ellipse2D.Double(x - 4, y - 4, 8, 8), PATH.ink());
                if (x - lastPlace >= LABEL_ROOM) {
                    lastPlace = x;
                    sketch.write(
                            Integer.toString(place + 1),
                            x,
                            y + 13,
                            new Lettering(10, true, Role.TEXT),
                            Mark.Anchor.CENTRE);
                }
            }
        }
        if (path.getCurrentPoint() != null) {
            sketch.draw(path, PATH);
        }
        return sketch.finish();
    }

    private static void writeCounts(Sketch sketch, Beam beam, double x) {
        double y = HEIGHT + 12;
        for (Hypothesis.Fate fate : Hypothesis.Fate.values()) {
            sketch.write(String.format(Locale.ROOT, "%,d", beam.count(fate)), x, y, COUNT, Mark.Anchor.CENTRE);
            y += 15;
        }
    }

    static Figure legend(Look look, double maxWidth) {
        return new Key(look.metrics(), maxWidth)
                .add("kept", (on, x, y) -> on.fill(new Rectangle2D.Double(x - 8, y - 6, 16, 12), Role.LAYER_2.ink(0.6)))
                .add(
                        "recombined",
                        (on, x, y) -> on.fill(new Rectangle2D.Double(x - 8, y - 6, 16, 12), Role.MUTED.ink(0.25)))
                .add("the winning path, with its places", PATH)
                .finish();
    }
}
