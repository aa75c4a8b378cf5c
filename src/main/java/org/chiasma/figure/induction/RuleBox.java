package org.chiasma.figure.induction;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.itg.Bispan;
import org.chiasma.text.SentencePair;

/** The words of a rule in a box: on one line with a slash if they fit, else the target below the source, wrapped. */
final class RuleBox {
    private static final double WIDEST = 430;
    private static final double LINE = 19;
    private static final double SPACE = 5;
    private static final double PADDING = 7;
    private static final double SLASH = 20;
    private static final Lettering FAINT = new Lettering(Lettering.WORD_SIZE, false, Role.MUTED);

    private final Sketch sketch;
    private final Look look;
    private final Rectangle2D area;

    /** Draws the words with the top left corner of their box at a point, and tints those in {@code marked}. */
    RuleBox(Sketch sketch, Look look, SentencePair words, Bispan marked, double x, double y) {
        this.sketch = sketch;
        this.look = look;
        area = new Rectangle2D.Double(x, y, 0, 0);
        double sourceWidth = width(words.source());
        boolean oneLine = sourceWidth + SLASH + width(words.target()) <= WIDEST;
        double below = side(words.source(), marked.sourceStart(), marked.sourceEnd(), x + PADDING, y + 2);
        if (oneLine) {
            sketch.write("/", x + PADDING + sourceWidth + SLASH / 2, y + 2 + LINE / 2, FAINT, Mark.Anchor.CENTRE);
        }
        side(
                words.target(),
                marked.targetStart(),
                marked.targetEnd(),
                x + PADDING + (oneLine ? sourceWidth + SLASH : 0),
                oneLine ? y + 2 : below);
    }

    Rectangle2D area() {
        return area;
    }

    static Shape rounded(Rectangle2D box) {
        return new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 7, 7);
    }

    /** Returns the y below its last line. */
    private double side(List<String> words, int markedStart, int markedEnd, double left, double top) {
        if (words.isEmpty()) {
            sketch.write("ε", left, top + LINE / 2, FAINT, Mark.Anchor.LEFT);
            area.add(left + width(words) + PADDING, top + LINE + 2);
            return top + LINE;
        }
        double y = top;
        for (int first = 0; first < words.size(); y += LINE) {
            int end = first + 1;
            while (end < words.size() && width(words.subList(first, end + 1)) <= WIDEST) {
                end++;
            }
            double lineWidth = width(words.subList(first, end));
            double offset = 0;
            for (int position = first; position < end; position++) {
                double own = width(words.subList(position, position + 1));
                double x = left + (look.mirrors(words) ? lineWidth - offset - own : offset);
                if (position >= markedStart && position < markedEnd) {
                    sketch.fill(
                            new Rectangle2D.Double(x - SPACE / 2, y + 1, own + SPACE, LINE - 2), Role.HEAT.ink(0.22));
                }
                sketch.write(Words.visible(words.get(position)), x, y + LINE / 2, Lettering.WORD, Mark.Anchor.LEFT);
                offset += own + SPACE;
            }
            area.add(left + lineWidth + PADDING, y + LINE + 2);
            first = end;
        }
        return y;
    }

    private double width(List<String> words) {
        return words.isEmpty()
                ? sketch.width("ε", FAINT)
                : words.stream()
                                .mapToDouble(word -> sketch.width(Words.visible(word), Lettering.WORD) + SPACE)
                                .sum()
                        - SPACE;
    }
}
