package org.chiasma.figure.layout;

import static org.chiasma.figure.layout.Columns.CELL;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.layout.TreeRows.Node;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;
import org.chiasma.text.SentencePair;

/** Draws a {@link TreeDrawing}: the tree on the left, then the source words, then the matrix from x = 0. */
final class TreeLayout {
    private static final Pen STRAIGHT = new Pen(Role.STRAIGHT.ink(), 1.3);
    private static final Pen INVERTED = new Pen(Role.INVERTED.ink(), 1.7);

    private final SentencePair pair;
    private final TreeRows rows;
    private final Sketch sketch;
    private final Columns columns;
    private final double leafX;
    private final double levelWidth;

    TreeLayout(SentencePair pair, TreeRows rows, Look look) {
        this.pair = pair;
        this.rows = rows;
        this.sketch = new Sketch(look.metrics());
        this.columns = new Columns(pair.target(), look);
        this.leafX =
                -26 - pair.source().stream().mapToDouble(this::wordWidth).max().orElse(8);
        Node root = rows.nodes().get(0);
        this.levelWidth = Math.max(
                8,
                Math.min(Math.max(34, root.height / 30), Math.max(240, 0.6 * root.height) / Math.max(1, root.level)));
    }

    Figure draw(Links beyondItg) {
        Node root = rows.nodes().get(0);
        columns.draw(sketch, root.height);
        sketch.line(0, 0, columns.width(), 0, Columns.GRID);
        sketch.line(0, root.height, columns.width(), root.height, Columns.GRID);
        for (Node node : rows.nodes()) {
            if (node.children.isEmpty()) {
                gridRows(node);
            }
        }
        rows.nodes().stream().filter(node -> !node.inverted()).forEach(this::box);
        rows.nodes().stream().filter(Node::inverted).forEach(this::box);
        for (Node node : rows.nodes()) {
            if (node.derivation instanceof Derivation.Leaf leaf) {
                leaf(node, leaf);
            } else {
                branch(node);
            }
            sketch.region(Focus.constituent(node.derivation.span()), area(node, 0));
            sketch.region(Focus.constituent(node.derivation.span()), Symbol.circle(x(node), node.y, 10));
        }
        links(beyondItg, Symbol.CROSS, Role.SPURIOUS);
        return sketch.finish();
    }

    /** Draws a node at {@code (x, y)} whose edges reach two heights at {@code endX}; an inverted one has a bar across. */
    static void fork(Sketch sketch, double x, double endX, double y, double firstY, double secondY, boolean inverted) {
        Pen pen = inverted ? INVERTED : STRAIGHT;
        Path2D edges = new Path2D.Double();
        edges.moveTo(endX, firstY);
        edges.lineTo(x, y);
        edges.lineTo(endX, secondY);
        sketch.draw(edges, pen);
        if (inverted) {
            double along = Math.min(0.62, 22 / Math.hypot(endX - x, firstY - y));
            along = Math.max(along, Math.min(0.62, 9 / (endX - x)));
            double barX = x + along * (endX - x);
            sketch.line(barX, y + along * (firstY - y), barX, y + along * (secondY - y), new Pen(pen.ink(), 2.6));
        }
        sketch.fill(Symbol.circle(x, y, inverted ? 3.4 : 2.5), pen.ink());
    }

    static void unaligned(Sketch sketch, double x, double y) {
        sketch.draw(Symbol.circle(x, y, 3), new Pen(Role.MUTED.ink(), 1.1));
    }

    private void branch(Node node) {
        double endX = x(node) + levelWidth;
        for (Node child : node.children) {
            if (x(child) > endX + 0.01) {
                sketch.line(endX, child.y, x(child), child.y, node.inverted() ? INVERTED : STRAIGHT);
            }
        }
        fork(sketch, x(node), endX, node.y, node.children.get(0).y, node.children.get(1).y, node.inverted());
    }

    private void leaf(Node node, Derivation.Leaf leaf) {
        Bispan span = leaf.span();
        Pen leader = new Pen(Role.STRAIGHT.ink(0.5), 1, Pen.Dash.DOTTED);
        if (span.sourceLength() == 0) {
            sketch.write("ε", -8, node.y, Lettering.NOTE, Mark.Anchor.RIGHT);
            sketch.line(leafX, node.y, -20, node.y, leader);
            for (int target = span.targetStart(); target < span.targetEnd(); target++) {
                unaligned(sketch, columns.centre(target), node.y);
            }
        }
        if (span.sourceLength() > 1) {
            sketch.line(leafX, node.top + CELL / 2, leafX, node.top + node.height - CELL / 2, STRAIGHT);
        }
        for (int source = span.sourceStart(); source < span.sourceEnd(); source++) {
            double y = rows.centreOfWord(source);
            String word = pair.source().get(source);
            Lettering lettering =
                    new Lettering(Lettering.WORD_SIZE, false, leaf.links().isEmpty() ? Role.MUTED : Role.TEXT);
            sketch.write(Words.visible(word), -8, y, lettering, Mark.Anchor.RIGHT);
            sketch.line(leafX, y, -14 - wordWidth(word), y, leader);
            sketch.region(
                    Focus.sourceWord(source),
                    new Rectangle2D.Double(leafX, y - CELL / 2, columns.width() - leafX, CELL));
            if (span.targetLength() == 0) {
                unaligned(sketch, columns.left(span.targetStart(), span.targetEnd()), y);
            }
        }
        links(leaf.links(), Symbol.DOT, Role.TEXT);
    }

    private void links(Links links, Symbol symbol, Role role) {
        for (int link = 0; link < links.size(); link++) {
            Symbol form = symbol == Symbol.DOT && !links.isSure(link) ? Symbol.CORE : symbol;
            Role colour = form == Symbol.CORE ? Role.MUTED : role;
            form.draw(sketch, columns.centre(links.target(link)), rows.centreOfWord(links.source(link)), colour);
        }
    }

    private void gridRows(Node leaf) {
        int count = Math.max(1, leaf.derivation.span().sourceLength());
        for (int row = 0; row < count; row++) {
            sketch.line(0, leaf.top + row * CELL, columns.width(), leaf.top + row * CELL, Columns.GRID);
        }
    }

    private void box(Node node) {
        if (node.inverted()) {
            Shape area = area(node, 1);
            sketch.fill(area, Role.INVERTED.ink(0.04));
            sketch.draw(area, new Pen(Role.INVERTED.ink(), 1.6));
        } else if (!node.children.isEmpty()) {
            sketch.draw(area(node, 0), new Pen(Role.STRAIGHT.ink(0.85), 1));
        } else if (node.derivation.links().size() > 1) {
            sketch.fill(area(node, 2), Role.STRAIGHT.ink(0.22));
        }
    }

    private Shape area(Node node, double inset) {
        Bispan span = node.derivation.span();
        double width = Math.max(8, span.targetLength() * CELL);
        double left = columns.left(span.targetStart(), span.targetEnd()) + (span.targetLength() * CELL - width) / 2;
        return new RoundRectangle2D.Double(
                left + inset, node.top + inset, width - 2 * inset, node.height - 2 * inset, 6, 6);
    }

    private double x(Node node) {
        return leafX - node.level * levelWidth;
    }

    private double wordWidth(String word) {
        return sketch.width(Words.visible(word), Lettering.WORD);
    }
}
