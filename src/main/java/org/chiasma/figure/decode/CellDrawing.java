package org.chiasma.figure.decode;

import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.translate.Beam;
import org.chiasma.translate.Hypothesis;

/** A chart as a triangle of cells above its source words, with the glue cells in a row below them. */
final class CellDrawing {
    private static final double PITCH = 44;
    private static final double ROW = 17;
    private static final Pen PATH = new Pen(Role.INVERTED.ink(), 2);

    private CellDrawing() {}

    static Figure figure(List<String> source, List<Beam> beams, int opened, Look look) {
        Sketch sketch = new Sketch(look.metrics());
        double longest = source.stream()
                .mapToDouble(word -> sketch.width(Words.visible(word), Lettering.WORD))
                .max()
                .orElse(0);
        boolean upright = longest > 2 * PITCH;
        double pitch = (look.mirrors(source) ? -1 : 1) * (upright ? PITCH : Math.max(PITCH, longest + 6));
        double glueRow = upright ? longest + 22 : 36;
        for (int word = 0; word < source.size(); word++) {
            sketch.write(new Mark.Text(
                    Words.visible(source.get(word)),
                    pitch * (word + 0.5),
                    upright ? 6 : 13,
                    Lettering.WORD,
                    upright ? Mark.Anchor.RIGHT : Mark.Anchor.CENTRE,
                    upright ? 90 : 0));
        }
        sketch.write(
                "glue",
                -Math.signum(pitch) * 4,
                glueRow,
                Lettering.NOTE,
                pitch > 0 ? Mark.Anchor.RIGHT : Mark.Anchor.LEFT);
        double most = Math.log1p(beams.stream()
                .mapToInt(beam -> beam.count(Hypothesis.Fate.KEPT))
                .max()
                .orElse(1));
        for (int index = 0; index < beams.size(); index++) {
            Beam beam = beams.get(index);
            double x = pitch
                    * (beam.isGlue()
                            ? beam.span().end() - 0.5
                            : (beam.span().start() + beam.span().end()) / 2.0);
            double y = beam.isGlue() ? glueRow : -ROW * (beam.span().length() - 0.5);
            Shape cell = cell(x, y, Math.abs(pitch));
            int kept = beam.count(Hypothesis.Fate.KEPT);
            boolean lit = beam.placeOfBestPath() >= 0;
            sketch.fill(
                    cell,
                    index == opened ? Role.DECIDED.ink() : Role.LAYER_2.ink(0.08 + 0.34 * Math.log1p(kept) / most));
            if (lit) {
                sketch.draw(cell, PATH);
            }
            sketch.write(
                    Integer.toString(kept),
                    x,
                    y,
                    new Lettering(9.5, lit, index == opened ? Role.BACKGROUND : Role.TEXT),
                    Mark.Anchor.CENTRE);
            sketch.region(SearchDrawing.focusOf(beam), cell);
        }
        return sketch.finish();
    }

    static Figure legend(Look look, double maxWidth) {
        return new Key(look.metrics(), maxWidth)
                .add(
                        "a span, and how many hypotheses it kept",
                        (on, x, y) -> on.fill(cell(x, y, 24), Role.LAYER_2.ink(0.35)))
                .add("on the winning path", (on, x, y) -> on.draw(cell(x, y, 24), PATH))
                .finish();
    }

    private static Shape cell(double x, double y, double width) {
        return new RoundRectangle2D.Double(x - width / 2 + 1.5, y - ROW / 2 + 1.5, width - 3, ROW - 3, 5, 5);
    }
}
