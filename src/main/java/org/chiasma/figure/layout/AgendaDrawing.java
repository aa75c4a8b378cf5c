package org.chiasma.figure.layout;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Bispan;
import org.chiasma.text.SentencePair;

/**
 * One step of a beam biparser as boxes on the matrix: the items that it extends, those that the beam cut, and those of
 * earlier steps, which are passive.
 *
 * @param step how many agendas have been taken; the last of them is shown
 * @param links of the best derivation, drawn for orientation
 */
public record AgendaDrawing(SentencePair pair, List<BeamTrace.Agenda> agendas, int step, Links links)
        implements Drawing {
    private static final Pen PASSIVE = new Pen(Role.STRAIGHT.ink(0.3), 0.9);
    private static final Pen PRUNED = new Pen(Role.SUGGESTED.ink(0.55), 0.9, Pen.Dash.DASHED);
    private static final Pen ACTIVE = new Pen(Role.DECIDED.ink(0.85), 1.5);

    /** More pruned items than this would hide the others. */
    private static final int PRUNED_SHOWN = 25;

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        MatrixFrame frame = new MatrixFrame(sketch, pair, look);
        Rectangle2D whole =
                frame.box(new Bispan(0, pair.source().size(), 0, pair.target().size()));
        sketch.reserve(new Rectangle2D.Double(-5, -5, whole.getWidth() + 10, whole.getHeight() + 10));
        if (step > 0) {
            agendas.subList(0, step - 1)
                    .forEach(done -> done.active().forEach(item -> sketch.draw(box(frame, item, 0), PASSIVE)));
            BeamTrace.Agenda agenda = agendas.get(step - 1);
            agenda.pruned().stream().limit(PRUNED_SHOWN).forEach(item -> sketch.draw(box(frame, item, 4), PRUNED));
            for (int rank = agenda.active().size() - 1; rank >= 0; rank--) {
                Shape box = box(frame, agenda.active().get(rank), 2);
                sketch.fill(
                        box,
                        Role.DECIDED.ink(Math.min(0.14, 0.7 / agenda.active().size())));
                sketch.draw(box, ACTIVE);
                sketch.region(Focus.constituent(agenda.active().get(rank).span()), box);
            }
        }
        frame.draw(new LinkSet("", links, Symbol.CORE, Role.TEXT));
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Legend legend = new Legend(new Look(Look.Form.MATRIX, false, 1, look.metrics()), maxWidth);
        List<String> names = List.of("active", "pruned (the best " + PRUNED_SHOWN + ")", "passive");
        for (int kind = 0; kind < names.size(); kind++) {
            Pen pen = List.of(ACTIVE, PRUNED, PASSIVE).get(kind);
            legend.add(
                    names.get(kind),
                    (sketch, x, y) -> sketch.draw(new RoundRectangle2D.Double(x - 10, y - 7, 20, 14, 5, 5), pen));
        }
        return legend.add("best parse", Symbol.CORE, Role.TEXT).finish();
    }

    /** An item with an empty side is a narrow box on a grid line. */
    private static Shape box(MatrixFrame frame, BeamTrace.Item item, double inset) {
        Rectangle2D cells = frame.box(item.span());
        double width = Math.max(5, cells.getWidth() - 2 * inset);
        double height = Math.max(5, cells.getHeight() - 2 * inset);
        return new RoundRectangle2D.Double(
                cells.getCenterX() - width / 2, cells.getCenterY() - height / 2, width, height, 5, 5);
    }
}
