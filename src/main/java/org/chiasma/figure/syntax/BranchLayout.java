package org.chiasma.figure.syntax;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;

/** Draws dependencies as a tree over a row whose top edge is y = 0: each unit above its words, a level below its head. */
final class BranchLayout {
    private static final BasicStroke POINTER_REACH = new BasicStroke(7);
    private static final Pen PLUMB = new Pen(Role.MUTED.ink(0.55), 1, Pen.Dash.DOTTED);
    private static final Lettering NODE = new Lettering(12, false, Role.TEXT);
    private static final double NODE_HEIGHT = 31;

    private BranchLayout() {}

    /** Takes one arc and one text for each unit, in their order. */
    static void draw(Sketch sketch, Setting setting, double[] xs, List<Arc> arcs, List<String> texts) {
        boolean roomy = setting.isRoomy();
        double base = roomy ? 0 : new ArcLayout(sketch, setting, xs, -1).standLabels(arcs, 0);
        int[] depths = arcs.stream().mapToInt(arc -> depth(arcs, arc)).toArray();
        int deepest = Arrays.stream(depths).max().orElse(0);
        double storey = roomy ? NODE_HEIGHT + 15 : Math.max(12, Math.min(30, 170.0 / (deepest + 1)));
        double half = roomy ? NODE_HEIGHT / 2 : 0;
        double[] ys = Arrays.stream(depths)
                .mapToDouble(depth -> base - 10 - half - (deepest - depth) * storey)
                .toArray();
        for (Arc arc : arcs) {
            int unit = arc.dependent();
            sketch.line(xs[unit], ys[unit] + half, xs[unit], base - 2, PLUMB);
            if (arc.head() >= 0) {
                Shape branch = new Line2D.Double(xs[arc.head()], ys[arc.head()] + half, xs[unit], ys[unit] - half);
                sketch.draw(branch, arc.pen());
                sketch.region(arc.focus(), POINTER_REACH.createStrokedShape(branch));
            }
        }
        for (Arc arc : arcs) {
            int unit = arc.dependent();
            sketch.region(
                    arc.focus(),
                    roomy
                            ? drawCard(sketch, arc, texts.get(unit), xs[unit], ys[unit])
                            : drawDot(sketch, arc, xs[unit], ys[unit]));
        }
    }

    private static int depth(List<Arc> arcs, Arc arc) {
        int depth = 0;
        for (int head = arc.head(); head >= 0; head = arcs.get(head).head()) {
            depth++;
        }
        return depth;
    }

    private static Shape drawCard(Sketch sketch, Arc arc, String text, double x, double y) {
        double width = 9 + Math.max(sketch.width(text, NODE), sketch.width(arc.text(), arc.lettering()));
        Shape card = new RoundRectangle2D.Double(x - width / 2, y - NODE_HEIGHT / 2, width, NODE_HEIGHT, 9, 9);
        sketch.fill(card, Role.BACKGROUND.ink());
        sketch.draw(card, arc.pen());
        sketch.write(arc.text(), x, y - 8, arc.lettering(), Mark.Anchor.CENTRE);
        sketch.write(text, x, y + 5.5, NODE, Mark.Anchor.CENTRE);
        return card;
    }

    private static Shape drawDot(Sketch sketch, Arc arc, double x, double y) {
        sketch.fill(new Ellipse2D.Double(x - 3, y - 3, 6, 6), arc.pen().ink());
        return new Ellipse2D.Double(x - 6, y - 6, 12, 12);
    }
}
