package org.chiasma.figure.layout;

import static org.chiasma.figure.layout.Columns.CELL;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.itg.Bispan;
import org.chiasma.text.SentencePair;

/** A matrix with a row for each source word and a column for each target word. Its cells start at (0, 0). */
final class MatrixFrame implements Frame {
    static final Pen STRIKE = new Pen(Role.MUTED.ink(0.7), 1.2);

    private final Sketch sketch;
    private final Columns columns;
    private final double height;

    MatrixFrame(Sketch sketch, SentencePair pair, Look look) {
        this.sketch = sketch;
        this.columns = new Columns(pair.target(), look);
        this.height = pair.source().size() * CELL;
        Path2D grid = new Path2D.Double();
        for (int line = 0; line <= pair.source().size(); line++) {
            grid.moveTo(0, line * CELL);
            grid.lineTo(columns.width(), line * CELL);
        }
        sketch.draw(grid, Columns.GRID);
        columns.draw(sketch, height);
        for (int word = 0; word < pair.source().size(); word++) {
            String text = Words.visible(pair.source().get(word));
            double left = sketch.write(text, -8, centre(word), Lettering.WORD, Mark.Anchor.RIGHT)
                            .getBounds2D()
                            .getX()
                    - 5;
            sketch.region(
                    Focus.sourceWord(word), new Rectangle2D.Double(left, word * CELL, columns.width() - left, CELL));
        }
    }

    /** The cells of a bispan. */
    Rectangle2D box(Bispan span) {
        return new Rectangle2D.Double(
                columns.left(span.targetStart(), span.targetEnd()),
                span.sourceStart() * CELL,
                span.targetLength() * CELL,
                span.sourceLength() * CELL);
    }

    @Override
    public void link(int source, int target, Symbol symbol, Role role) {
        symbol.draw(sketch, columns.centre(target), centre(source), role);
    }

    @Override
    public void shade(int source, int target, double strength) {
        sketch.fill(box(new Bispan(source, source + 1, target, target + 1)), Role.HEAT.ink(0.75 * strength));
    }

    @Override
    public void strike(Focus word) {
        if (word.source() >= 0) {
            sketch.line(-3, centre(word.source()), columns.width() - 3, centre(word.source()), STRIKE);
        } else {
            sketch.line(columns.centre(word.target()), -3, columns.centre(word.target()), height - 3, STRIKE);
        }
    }

    private static double centre(int row) {
        return (row + 0.5) * CELL;
    }
}
