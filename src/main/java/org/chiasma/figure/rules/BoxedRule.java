package org.chiasma.figure.rules;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.itg.Bispan;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.Symbol;

/**
 * The matrix of a sentence pair, with a box around the words that a rule is taken from and around each of its gaps. A
 * word that has no partner has its whole row or column boxed.
 */
public record BoxedRule(SentencePair pair, Links links, Optional<Occurrence> occurrence) implements Drawing {
    private static final Pen BOX = new Pen(Role.TEXT.ink(), 2);
    private static final double INSET = 2;

    @Override
    public Figure figure(Look look) {
        Figure matrix = matrix().figure(asMatrix(look));
        if (occurrence.isEmpty() || pair.hasEmptySide()) {
            return matrix;
        }
        Sketch sketch = new Sketch(look.metrics());
        Rectangle2D whole = cells(matrix, occurrence.get().span(), look, 0);
        sketch.fill(Gaps.rounded(whole), Role.TEXT.ink(0.06));
        List<Bispan> gaps = occurrence.get().gaps();
        for (int index = 0; index < gaps.size(); index++) {
            Gaps.box(sketch, cells(matrix, gaps.get(index), look, INSET), index);
        }
        sketch.place(matrix, 0, 0);
        sketch.draw(Gaps.rounded(whole), BOX);
        for (int index = 0; index < gaps.size(); index++) {
            double y = cells(matrix, gaps.get(index), look, 0).getCenterY();
            Gaps.name(sketch, new Symbol.Gap(index, Label.X), firstRow(matrix).getMaxX() + 14, y);
        }
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Key key = new Key(look.metrics(), maxWidth);
        key.add(
                "link",
                (sketch, x, y) -> sketch.fill(
                        new Ellipse2D.Double(x - 5, y - 5, 10, 10),
                        Role.layer(0).ink()));
        if (occurrence.isPresent()) {
            key.add(
                    "rule",
                    (sketch, x, y) -> sketch.draw(Gaps.rounded(new Rectangle2D.Double(x - 9, y - 7, 18, 14)), BOX));
            for (int index = 0; index < occurrence.get().gaps().size(); index++) {
                Gaps.addTo(key, index, "X" + (index + 1));
            }
        }
        return key.finish();
    }

    private Comparison matrix() {
        return new Comparison(pair, null, List.of(new Comparison.Entry("link", links, null)), false);
    }

    private static Look asMatrix(Look look) {
        return new Look(Look.Form.MATRIX, look.mirrorRightToLeft(), look.aspect(), look.metrics());
    }

    /** The region of a row is one cell high and ends where the matrix does. */
    private static Rectangle2D firstRow(Figure matrix) {
        return matrix.lit(Focus.sourceWord(0)).get(0).area().getBounds2D();
    }

    private Rectangle2D cells(Figure matrix, Bispan span, Look look, double inset) {
        Rectangle2D row = firstRow(matrix);
        double cell = row.getHeight();
        int rows = span.sourceLength() == 0 ? pair.source().size() : span.sourceLength();
        int columns = span.targetLength() == 0 ? pair.target().size() : span.targetLength();
        int fromRight = look.mirrors(pair.target())
                ? span.targetStart() + columns
                : pair.target().size() - span.targetStart();
        return new Rectangle2D.Double(
                row.getMaxX() - fromRight * cell + inset,
                row.getY() + span.sourceStart() * cell + inset,
                columns * cell - 2 * inset,
                rows * cell - 2 * inset);
    }
}
