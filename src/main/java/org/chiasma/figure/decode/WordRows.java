package org.chiasma.figure.decode;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.UprightWord;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.itg.Bispan;
import org.chiasma.text.SentencePair;

/** A source row above a target row, with room between them. The room is from y = 0 to {@link #gap}. */
final class WordRows {

    private static final double SPACE = 15;
    private static final double NARROWEST_PITCH = 17;
    private static final double WIDEST_PITCH = 30;
    private static final double LEAST_GAP = 48;
    private static final double LEVEL_HEIGHT = 26;
    private static final double INSET = 2;

    /** One row. Word {@code n} has the room from {@code edges[n]} to {@code edges[n + 1]}, which may be leftwards. */
    final class Row {
        private final List<String> words;
        private final boolean above;
        private final double[] edges;
        private final double height;

        private Row(List<String> words, boolean above, double width, boolean mirrored) {
            this.words = words;
            this.above = above;
            edges = new double[words.size() + 1];
            double slack = width - width(words);
            double extra = Math.min(SPACE, slack / Math.max(1, words.size()));
            edges[0] = (slack - extra * words.size()) / 2;
            for (int word = 0; word < words.size(); word++) {
                edges[word + 1] = edges[word] + slot(words.get(word)) + extra;
            }
            Arrays.setAll(edges, edge -> mirrored ? width - edges[edge] : edges[edge]);
            height = height(words);
        }

        double centre(int word) {
            return (edges[word] + edges[word + 1]) / 2;
        }

        double left(int from, int to) {
            return Math.min(edges[from], edges[to]) + INSET;
        }

        double right(int from, int to) {
            return Math.max(left(from, to), Math.max(edges[from], edges[to]) - INSET);
        }

        /** The y of the row's side that faces away from the other row. */
        double outside() {
            return above ? -height : gap + height;
        }

        Shape box(int from, int to) {
            return new RoundRectangle2D.Double(
                    left(from, to), above ? -height : gap, right(from, to) - left(from, to), height, 8, 8);
        }

        void write(int word, Role role) {
            String text = Words.visible(words.get(word));
            double inset = upright && !above ? 7 + length(text) / 2 : height / 2;
            double y = above ? -inset : gap + inset;
            if (upright) {
                UprightWord.write(sketch, text, centre(word), y, role);
            } else {
                sketch.write(
                        text, centre(word), y, new Lettering(Lettering.WORD_SIZE, false, role), Mark.Anchor.CENTRE);
            }
        }
    }

    final double gap;
    final Row source;
    final Row target;
    private final Sketch sketch;
    private final double breadth;
    private boolean upright;
    private double pitch;

    /**
     * Long rows stand their words upright. Rows and the room between them take the shape of the space to fill.
     *
     * @param share the most room between the rows, as a share of their width; they get at least half of it
     * @param beyond the height of what is drawn above and below them
     */
    WordRows(Sketch sketch, SentencePair pair, Look look, double share, double beyond) {
        this.sketch = sketch;
        double longestLevelRow = Math.max(800, Math.min(1100, 480 * look.aspect()));
        upright = Math.max(width(pair.source()), width(pair.target())) > longestLevelRow;
        double taken = height(pair.source()) + height(pair.target()) + beyond;
        int longest = Math.max(pair.source().size(), pair.target().size());
        pitch = Math.max(NARROWEST_PITCH, Math.min(WIDEST_PITCH, look.aspect() * (taken + 2 * LEAST_GAP) / longest));
        breadth = Math.max(width(pair.source()), width(pair.target()));
        double most = share * breadth;
        gap = Math.max(Math.max(LEAST_GAP, most / 2), Math.min(most, breadth / look.aspect() - taken));
        source = new Row(pair.source(), true, breadth, look.mirrors(pair.source()));
        target = new Row(pair.target(), false, breadth, look.mirrors(pair.target()));
    }

    /** Keeps the room of both rows, with a margin for numbers above and below, so that nothing moves as words appear. */
    void reserve(double margin) {
        sketch.reserve(new Rectangle2D.Double(
                -SPACE / 2,
                source.outside() - margin,
                breadth + SPACE,
                target.outside() - source.outside() + 2 * margin));
    }

    /** The band from some source words to some target words. */
    Shape ribbon(Bispan span) {
        double topLeft = source.left(span.sourceStart(), span.sourceEnd()) + INSET;
        double topRight = source.right(span.sourceStart(), span.sourceEnd()) - INSET;
        double bottomLeft = target.left(span.targetStart(), span.targetEnd()) + INSET;
        double bottomRight = target.right(span.targetStart(), span.targetEnd()) - INSET;
        Path2D band = new Path2D.Double();
        band.moveTo(topLeft, 0);
        band.curveTo(topLeft, gap / 2, bottomLeft, gap / 2, bottomLeft, gap);
        band.lineTo(bottomRight, gap);
        band.curveTo(bottomRight, gap / 2, topRight, gap / 2, topRight, 0);
        band.closePath();
        return band;
    }

    Shape link(int sourceWord, int targetWord) {
        double from = source.centre(sourceWord);
        double to = target.centre(targetWord);
        return new CubicCurve2D.Double(from, 1, from, gap / 2, to, gap / 2, to, gap - 1);
    }

    private double width(List<String> words) {
        return words.stream().mapToDouble(this::slot).sum();
    }

    private double height(List<String> words) {
        return upright ? words.stream().mapToDouble(this::length).max().orElse(0) + 14 : LEVEL_HEIGHT;
    }

    private double slot(String word) {
        return upright ? pitch : length(word) + SPACE;
    }

    private double length(String word) {
        return sketch.width(Words.visible(word), Lettering.WORD);
    }
}
