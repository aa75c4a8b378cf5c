package org.chiasma.figure.syntax;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Words;
import org.chiasma.reorder.Rule;
import org.chiasma.reorder.Step;
import org.chiasma.syntax.BinaryTree;

/** Draws the binary tree of head finalization over a row whose top edge is y = 0, with what was done at each node. */
final class PhraseLayout {
    private static final Pen HEAD = new Pen(Role.TEXT.ink(0.8), 2.2);

    private final Sketch sketch;
    private final Setting setting;
    private final double[] xs;
    private final List<Step> steps;
    private final int active;

    /** @param active the step to point out, or -1 */
    PhraseLayout(Sketch sketch, Setting setting, double[] xs, List<Step> steps, int active) {
        this.sketch = sketch;
        this.setting = setting;
        this.xs = xs;
        this.steps = steps;
        this.active = active;
    }

    static void explain(Key key) {
        key.add("head", HEAD)
                .add("swapped", (on, x, y) -> drawNode(on, Rule.Effect.MOVE, x, y))
                .add("exempt", (on, x, y) -> drawNode(on, Rule.Effect.KEEP, x, y));
    }

    void draw(BinaryTree tree) {
        Map<List<Integer>, Point2D> places = new HashMap<>();
        List<BinaryTree.Node> nodes = tree.nodes();
        double storey = setting.isRoomy() ? 21 : 11;
        for (BinaryTree.Node node : nodes) {
            Point2D head = place(node.head(), places);
            Point2D dependent = place(node.dependent(), places);
            Point2D here = new Point2D.Double(
                    (head.getX() + dependent.getX()) / 2, Math.min(head.getY(), dependent.getY()) - storey);
            places.put(List.of(node.from(), node.to()), here);
            sketch.draw(branch(here, dependent, storey), Motifs.ARC);
            sketch.draw(branch(here, head, storey), HEAD);
        }
        nodes.forEach(node -> mark(node, place(node, places)));
    }

    private Point2D place(BinaryTree phrase, Map<List<Integer>, Point2D> places) {
        return places.getOrDefault(List.of(phrase.from(), phrase.to()), new Point2D.Double(xs[phrase.from()], -3));
    }

    /** It slants for one storey and then drops, so that it never passes over a sibling's words. */
    private static Shape branch(Point2D from, Point2D to, double storey) {
        Path2D path = new Path2D.Double();
        path.moveTo(from.getX(), from.getY());
        path.lineTo(to.getX(), from.getY() + storey);
        path.lineTo(to.getX(), to.getY());
        return path;
    }

    private void mark(BinaryTree.Node node, Point2D at) {
        int step = IntStream.range(0, steps.size())
                .filter(index -> isAt(steps.get(index), node))
                .findFirst()
                .orElse(-1);
        if (step >= 0 && step == active) {
            sketch.fill(new Ellipse2D.Double(at.getX() - 10, at.getY() - 10, 20, 20), Motifs.MOVED.ink(0.25));
        }
        if (step >= 0) {
            drawNode(sketch, steps.get(step).rule().effect(), at.getX(), at.getY());
        }
        sketch.reserve(new Rectangle2D.Double(at.getX(), at.getY() - 18, 0, 18));
        if (setting.isRoomy()) {
            double width = sketch.width(Words.visible(node.label()), Setting.LABEL) + 3;
            sketch.fill(
                    new Rectangle2D.Double(at.getX() - width / 2, at.getY() - 16, width, 10.5), Role.BACKGROUND.ink());
            sketch.write(Words.visible(node.label()), at.getX(), at.getY() - 11, Setting.LABEL, Mark.Anchor.CENTRE);
        }
    }

    private static boolean isAt(Step step, BinaryTree.Node node) {
        return !step.landmark().isEmpty()
                && step.words().get(0) == node.from()
                && step.words().size() + step.landmark().size() == node.to() - node.from();
    }

    private static void drawNode(Sketch sketch, Rule.Effect effect, double x, double y) {
        if (effect == Rule.Effect.MOVE) {
            sketch.fill(new Ellipse2D.Double(x - 4.5, y - 4.5, 9, 9), Motifs.MOVED.ink());
        } else {
            Shape square = new Rectangle2D.Double(x - 3.7, y - 3.7, 7.4, 7.4);
            sketch.fill(square, Role.BACKGROUND.ink());
            sketch.draw(square, new Pen(Role.SUGGESTED.ink(), 1.7));
        }
    }
}
