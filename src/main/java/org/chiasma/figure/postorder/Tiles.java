package org.chiasma.figure.postorder;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Words;

/** Words in rows that are centred on x = 0, and the marks that tell seeds and articles from other words. */
record Tiles(Sketch sketch) {
    static final double HEIGHT = 24;
    static final Lettering TAG = new Lettering(9.5, false, Role.MUTED);

    private static final double SPACE = 18;

    /** Two neighbours leave room for the label of the node above them. */
    private static final double NARROWEST = 42;

    /** What a word is to the chain. */
    enum Kind {
        PLAIN,
        SEED,
        INSERTED;

        void mark(Sketch on, Shape box) {
            if (this == SEED) {
                on.draw(box, new Pen(Role.MUTED.ink(), 1, Pen.Dash.DASHED));
            } else if (this == INSERTED) {
                on.fill(box, Role.LAYER_3.ink(0.18));
                on.draw(box, new Pen(Role.LAYER_3.ink(), 1.5, Pen.Dash.DOTTED));
            }
        }

        Key.Sample sample() {
            return (on, x, y) -> mark(on, box(x, y, 20, 14));
        }
    }

    static Shape box(double x, double y, double width, double height) {
        return new RoundRectangle2D.Double(x - width / 2, y - height / 2, width, height, 8, 8);
    }

    double[] slots(List<String> words) {
        return words.stream()
                .mapToDouble(word -> Math.max(NARROWEST, sketch.width(Words.visible(word), Lettering.WORD) + SPACE))
                .toArray();
    }

    /** The centre of each word, when they stand in this order. */
    static double[] centres(double[] slots, List<Integer> order) {
        double[] centres = new double[slots.length];
        double x = -Arrays.stream(slots).sum() / 2;
        for (int word : order) {
            centres[word] = x + slots[word] / 2;
            x += slots[word];
        }
        return centres;
    }

    static double[] centres(double[] slots) {
        return centres(slots, IntStream.range(0, slots.length).boxed().toList());
    }

    void write(String word, Kind kind, double x, double y, Focus focus) {
        String text = Words.visible(word);
        Shape box = box(x, y, sketch.width(text, Lettering.WORD) + 12, HEIGHT - 2);
        kind.mark(sketch, box);
        sketch.write(
                text,
                x,
                y,
                new Lettering(Lettering.WORD_SIZE, kind == Kind.INSERTED, kind == Kind.SEED ? Role.MUTED : Role.TEXT),
                Mark.Anchor.CENTRE);
        sketch.region(focus, box);
    }

    /** From the foot of a word in one row to the head of a word in a lower one. */
    void link(double fromX, double fromY, double toX, double toY, Pen pen) {
        double middle = (fromY + toY) / 2;
        sketch.draw(
                new CubicCurve2D.Double(fromX, fromY + HEIGHT / 2, fromX, middle, toX, middle, toX, toY - HEIGHT / 2),
                pen);
    }
}
