package org.chiasma.figure.postorder;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.Arrays;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Words;
import org.chiasma.reorder.post.SwapTree;

/** A tree over its leaves at one moment of its swaps, which may lie between two of them. */
final class TurningTree {
    static final double LEVEL = 20;

    /** Leaves that pass each other swing this far out of their row. */
    static final double SWING = 11;

    /** The room between a leaf's word and its branch, which holds its tag. */
    static final double TAG_ROOM = 25;

    private static final double NODE_HEIGHT = 15;
    private static final Lettering ARTICLE = new Lettering(10, true, Role.LAYER_3);

    /** By leaf. */
    final double[] xs;

    final double[] ys;

    private final Swaps swaps;
    private final double position;
    private final double baseline;

    /** @param baseline the middle of the row of leaves */
    TurningTree(Swaps swaps, double[] slots, double position, double baseline) {
        this.swaps = swaps;
        this.position = position;
        this.baseline = baseline;
        double share = position - (int) position;
        double[] before = Tiles.centres(slots, swaps.order((int) position));
        double[] after = Tiles.centres(slots, swaps.order((int) Math.ceil(position)));
        xs = new double[slots.length];
        ys = new double[slots.length];
        Arrays.setAll(xs, leaf -> before[leaf] + share * (after[leaf] - before[leaf]));
        double swing = SWING * Math.min(1, 2 * Math.sin(Math.PI * share));
        Arrays.setAll(ys, leaf -> baseline + Math.signum(Math.rint(before[leaf] - after[leaf])) * swing);
    }

    static Key.Sample sample(boolean swapped) {
        return (on, x, y) -> frame(on, Tiles.box(x, y, 22, 13), swapped, false);
    }

    void draw(Sketch sketch) {
        double[] centres = new double[swaps.parts.size()];
        for (int index = 0; index < centres.length; index++) {
            Swaps.Part part = swaps.parts.get(index);
            centres[index] = part.height() == 0 ? xs[part.from()] : (centres[part.left()] + centres[index - 1]) / 2;
            if (part.tree() instanceof SwapTree.Node node) {
                Path2D branch = new Path2D.Double();
                branch.moveTo(centres[part.left()], top(swaps.parts.get(part.left())));
                branch.lineTo(centres[part.left()], y(part));
                branch.lineTo(centres[index - 1], y(part));
                branch.lineTo(centres[index - 1], top(swaps.parts.get(index - 1)));
                sketch.draw(
                        branch, node.swapped() ? new Pen(Role.INVERTED.ink(), 2) : new Pen(Role.STRAIGHT.ink(), 1.1));
            }
        }
        for (int index = 0; index < centres.length; index++) {
            label(sketch, index, centres[index]);
        }
    }

    private void label(Sketch sketch, int index, double x) {
        Swaps.Part part = swaps.parts.get(index);
        if (part.tree() instanceof SwapTree.Node node) {
            Lettering lettering = new Lettering(10, node.swapped(), Role.TEXT);
            String text = node.symbol() + (node.article().isEmpty() ? "" : " +" + node.article());
            Shape box = Tiles.box(x, y(part), sketch.width(text, lettering) + 10, NODE_HEIGHT);
            frame(
                    sketch,
                    box,
                    node.swapped(),
                    position > 0 && swaps.sequence.get((int) Math.ceil(position) - 1) == index);
            sketch.write(text, x, y(part), lettering, Mark.Anchor.CENTRE);
        } else {
            sketch.write(Words.visible(part.tree().label()), x, ys[part.from()] - 18, Tiles.TAG, Mark.Anchor.CENTRE);
        }
        if (part.height() == 0 && !part.tree().article().isEmpty()) {
            sketch.write("+" + part.tree().article(), x + 3, top(part) - 6, ARTICLE, Mark.Anchor.LEFT);
        }
    }

    private static void frame(Sketch sketch, Shape box, boolean swapped, boolean current) {
        sketch.fill(box, Role.BACKGROUND.ink());
        if (swapped) {
            sketch.fill(box, current ? Role.HIGHLIGHT.ink(0.35) : Role.INVERTED.ink(0.18));
        }
        sketch.draw(box, swapped ? new Pen(Role.INVERTED.ink(), 2) : new Pen(Role.STRAIGHT.ink(), 1));
    }

    private double y(Swaps.Part node) {
        return baseline - TAG_ROOM - node.height() * LEVEL;
    }

    private double top(Swaps.Part part) {
        return part.height() == 0 ? ys[part.from()] - TAG_ROOM : y(part) - NODE_HEIGHT / 2;
    }
}
