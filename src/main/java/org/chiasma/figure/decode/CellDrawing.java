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
import org.chiasma.figure.internal.UprightWord;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.translate.Beam;
import org.chiasma.translate.Hypothesis;

/**
 * A chart as a triangle of cells above its source words, with the glue cells in a row below them. The cells of a long
 * sentence are too small for their counts, and only the open one's are given.
 */
final class CellDrawing {
    private static final double PITCH = 44;
    private static final double ROW = 17;
    private static final int MOST_COUNTED_WORDS = 18;
    private static final double SMALL_PITCH = 16;
    private static final double SMALL_ROW = 8;
    private static final Pen PATH = new Pen(Role.INVERTED.ink(), 2);

    private CellDrawing() {}

    static Figure figure(List<String> source, List<Beam> beams, int opened, Look look) {
        Sketch sketch = new Sketch(look.metrics());
        double longest = source.stream()
                .mapToDouble(word -> sketch.width(Words.visible(word), Lettering.WORD))
                .max()
                .orElse(0);
        boolean counted = hasCounts(source);
        boolean upright = !counted || longest > 2 * PITCH;
        double width = counted
                ? (upright ? PITCH : Math.max(PITCH, longest + 6))
                : Math.max(SMALL_PITCH, 600.0 / source.size());
        double pitch = look.mirrors(source) ? -width : width;
        double row = counted ? ROW : SMALL_ROW;
        double glueRow = upright ? longest + 22 : 36;
        for (int word = 0; word < source.size(); word++) {
            String text = Words.visible(source.get(word));
            double x = pitch * (word + 0.5);
            if (upright) {
                UprightWord.write(sketch, text, x, 6 + sketch.width(text, Lettering.WORD) / 2, Role.TEXT);
            } else {
                sketch.write(text, x, 13, Lettering.WORD, Mark.Anchor.CENTRE);
            }
        }
        if (!counted) {
            SearchDrawing.writeCounts(sketch, beams, opened, pitch * source.size() / 2, glueRow + 18);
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
            double y = beam.isGlue() ? glueRow : -row * (beam.span().length() - 0.5);
            Shape cell = cell(x, y, width, row);
            int kept = beam.count(Hypothesis.Fate.KEPT);
            boolean lit = beam.placeOfBestPath() >= 0;
            sketch.fill(
                    cell,
                    index == opened ? Role.DECIDED.ink() : Role.LAYER_2.ink(0.08 + 0.34 * Math.log1p(kept) / most));
            if (lit) {
                sketch.draw(cell, PATH);
            }
            if (counted) {
                sketch.write(
                        Integer.toString(kept),
                        x,
                        y,
                        new Lettering(9.5, lit, index == opened ? Role.BACKGROUND : Role.TEXT),
                        Mark.Anchor.CENTRE);
            }
            sketch.region(SearchDrawing.focusOf(beam), cell);
        }
        return sketch.finish();
    }

    static Figure legend(List<String> source, Look look, double maxWidth) {
        return new Key(look.metrics(), maxWidth)
                .add(
                        hasCounts(source)
                                ? "a span, and how many hypotheses it kept"
                                : "a span, stronger if it kept more",
                        (on, x, y) -> on.fill(cell(x, y, 24, ROW), Role.LAYER_2.ink(0.35)))
                .add("on the winning path", (on, x, y) -> on.draw(cell(x, y, 24, ROW), PATH))
                .finish();
    }

    private static boolean hasCounts(List<String> source) {
        return source.size() <= MOST_COUNTED_WORDS;
    }

    private static Shape cell(double x, double y, double width, double height) {
        double gap = height / 6;
        return new RoundRectangle2D.Double(
                x - (width - gap) / 2, y - (height - gap) / 2, width - gap, height - gap, 5, 5);
    }
}
