package org.chiasma.figure.export;

import java.awt.Shape;
import java.io.IOException;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Ink;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;

/** What a format must be able to draw, in the figure's coordinates. */
interface Surface {
    void fill(Shape shape, Ink ink) throws IOException;

    void line(Shape shape, Pen pen) throws IOException;

    void text(Mark.Text text) throws IOException;

    default void draw(Figure figure) throws IOException {
        for (Mark mark : figure.marks()) {
            if (mark instanceof Mark.Fill fill && !isEmpty(fill.shape())) {
                fill(fill.shape(), fill.ink());
            } else if (mark instanceof Mark.Line line && !isEmpty(line.shape())) {
                line(line.shape(), line.pen());
            } else if (mark instanceof Mark.Text text && !text.text().isBlank()) {
                text(text);
            }
        }
    }

    static boolean isEmpty(Shape shape) {
        return shape.getPathIterator(null).isDone();
    }
}
