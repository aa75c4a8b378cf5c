package org.chiasma.figure.decode;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Step;

/** The tree of a derivation, once above the source row and once, in the target's order, below the target row. */
final class SynchronousTrees {
    private static final double LEVEL = 17;
    private static final double RADIUS = 7;
    private static final Lettering NUMBER = new Lettering(9, true, Role.BACKGROUND);

    private final Sketch sketch;
    private final Placement placement;
    private final Derivation derivation;
    private final WordRows.Row row;
    private final boolean above;
    private final List<Point2D> nodes = new ArrayList<>();
    private final double spine;

    /** Lays out one side. Glue is no node: it is one bar, from which the pieces hang in their order. */
    SynchronousTrees(Sketch sketch, Placement placement, WordRows.Row row, boolean above) {
        this.sketch = sketch;
        this.placement = placement;
        this.derivation = placement.derivation;
        this.row = row;
        this.above = above;
        int[] levels = levels(derivation);
        for (int index = 0; index < levels.length; index++) {
            DoubleSummaryStatistics below =
                    ends(index).stream().mapToDouble(Point2D::getX).summaryStatistics();
            nodes.add(new Point2D.Double(
                    below.getCount() == 0 ? row.left(0, 0) : (below.getMin() + below.getMax()) / 2, y(levels[index])));
        }
        spine = y(height(derivation) / LEVEL);
        sketch.reserve(new Rectangle2D.Double(row.left(0, 0), spine - 4, 0, 8));
    }

    /** From a row to the bar of its glue. */
    static double height(Derivation derivation) {
        return LEVEL * (Arrays.stream(levels(derivation)).max().orElse(0) + 0.8);
    }

    private static int[] levels(Derivation derivation) {
        int[] levels = new int[derivation.steps().size()];
        for (int index = 0; index < levels.length; index++) {
            Step step = derivation.steps().get(index);
            int below = step.children().stream()
                    .mapToInt(child -> levels[child])
                    .max()
                    .orElse(0);
            levels[index] = step.kind().isGlue() ? 0 : below + 1;
        }
        return levels;
    }

    /** The sign of a node that exchanges its gaps: a diamond, where the others are round. */
    static Shape node(double x, double y, boolean inverted) {
        if (!inverted) {
            return new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
        }
        double reach = 1.35 * RADIUS;
        Path2D diamond = new Path2D.Double();
        diamond.moveTo(x - reach, y);
        diamond.lineTo(x, y - reach);
        diamond.lineTo(x + reach, y);
        diamond.lineTo(x, y + reach);
        diamond.closePath();
        return diamond;
    }

    /** Draws the first {@code shown} steps, the last of them lit if it is {@code current}. */
    void draw(int shown, boolean current) {
        Path2D bar = new Path2D.Double();
        for (int index = 0; index < shown; index++) {
            Step step = derivation.steps().get(index);
            boolean lit = current && index == shown - 1;
            if (step.kind() == Step.Kind.GLUE) {
                Point2D piece = nodes.get(step.children().get(1));
                bar.append(new Line2D.Double(piece.getX(), spine, piece.getX(), spine), true);
                sketch.line(
                        piece.getX(),
                        spine,
                        piece.getX(),
                        piece.getY(),
                        new Pen((lit ? Role.HIGHLIGHT : Role.MUTED).ink(), lit ? 2.4 : 1.3, Pen.Dash.DOTTED));
            } else if (!step.kind().isGlue()) {
                for (Point2D end : ends(index)) {
                    sketch.line(
                            nodes.get(index).getX(),
                            nodes.get(index).getY(),
                            end.getX(),
                            end.getY(),
                            new Pen(role(step).ink(), lit ? 2.4 : 1.3));
                }
            }
        }
        if (bar.getCurrentPoint() != null) {
            sketch.draw(bar, new Pen(Role.MUTED.ink(), 3));
        }
        IntStream.range(0, shown)
                .filter(index -> !derivation.steps().get(index).kind().isGlue())
                .forEach(index -> drawNode(index, current && index == shown - 1));
    }

    private void drawNode(int index, boolean lit) {
        Step step = derivation.steps().get(index);
        Point2D at = nodes.get(index);
        Shape sign = node(at.getX(), at.getY(), step.swapsGaps());
        if (lit) {
            sketch.draw(sign, new Pen(Role.HIGHLIGHT.ink(0.55), 7));
        }
        sketch.fill(sign, role(step).ink());
        sketch.write(Integer.toString(index + 1), at.getX(), at.getY(), NUMBER, Mark.Anchor.CENTRE);
        sketch.region(Focus.constituent(placement.span(index)), sign);
    }

    /** What a node's branches lead to: its own words, and its children. */
    private List<Point2D> ends(int step) {
        Stream<Point2D> words = (above ? placement.derivation.sourceWords(step) : placement.targetWords(step))
                .stream().map(word -> new Point2D.Double(row.centre(word), row.outside()));
        return Stream.concat(
                        words, derivation.steps().get(step).children().stream().map(nodes::get))
                .toList();
    }

    private double y(double level) {
        return row.outside() + (above ? -1 : 1) * LEVEL * level;
    }

    private static Role role(Step step) {
        return step.swapsGaps() ? Role.INVERTED : Role.STRAIGHT;
    }
}
