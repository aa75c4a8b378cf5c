package org.chiasma.figure.syntax;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;

/** Draws arcs in storeys over a row, or under it: the shorter ones nearer to the words. */
final class ArcLayout {
    private static final BasicStroke POINTER_REACH = new BasicStroke(7);
    private static final double LABEL_MARGIN = 19;

    private final Sketch sketch;
    private final Setting setting;
    private final double[] xs;

    /** -1 for arcs that rise from the row, and 1 for those that hang from it. */
    private final int direction;

    ArcLayout(Sketch sketch, Setting setting, double[] xs, int direction) {
        this.sketch = sketch;
        this.setting = setting;
        this.xs = xs;
        this.direction = direction;
    }

    /** Widens the slots from {@code left} to {@code right} until a label fits between the centres of those two. */
    static void makeRoom(double[] slots, int left, int right, double labelLength) {
        double distance = Setting.sum(Arrays.copyOfRange(slots, left, right + 1)) - (slots[left] + slots[right]) / 2;
        double extra = Math.max(0, labelLength + LABEL_MARGIN - distance) / Math.max(1, right - left);
        for (int slot = left; slot <= right && right > left; slot++) {
            slots[slot] += extra;
        }
    }

    /** Writes each unit's first label upright, from {@code y} outwards, and returns where the labels end. */
    double standLabels(List<Arc> arcs, double y) {
        double longest = 0;
        BitSet written = new BitSet();
        for (Arc arc : arcs) {
            if (!written.get(arc.dependent()) && !arc.text().isEmpty()) {
                written.set(arc.dependent());
                Mark.Anchor anchor = direction < 0 ? Mark.Anchor.LEFT : Mark.Anchor.RIGHT;
                Shape box = sketch.write(
                        new Mark.Text(arc.text(), xs[arc.dependent()], y + 3 * direction, arc.lettering(), anchor, 90));
                sketch.region(arc.focus(), box);
                longest = Math.max(longest, box.getBounds2D().getHeight() + 5);
            }
        }
        return y + direction * longest;
    }

    /** Draws the arcs, with their labels, from the edge of a row at {@code edge}. */
    void draw(List<Arc> arcs, double edge) {
        double base = setting.isRoomy() ? edge + 2 * direction : standLabels(arcs, edge);
        List<Arc> ordered = arcs.stream()
                .sorted(Comparator.comparingInt(arc -> arc.head() < 0 ? Integer.MAX_VALUE : arc.right() - arc.left()))
                .toList();
        int[] storeys = storeys(ordered);
        double[] ys = new double[storeys.length];
        for (int index = 0; index < ys.length; index++) {
            ys[index] = base + direction * (3 + storeys[index] * setting.density().storey);
            drawArrow(ordered.get(index), base, ys[index]);
        }
        for (int index = 0; index < ys.length && setting.isRoomy(); index++) {
            drawLabel(ordered.get(index), ys[index]);
        }
    }

    /** Each arc is a storey above all earlier ones that share a gap between two units with it. A root clears its own. */
    private int[] storeys(List<Arc> ordered) {
        int[] overGap = new int[xs.length + 1];
        int[] storeys = new int[ordered.size()];
        for (int index = 0; index < storeys.length; index++) {
            Arc arc = ordered.get(index);
            int from = arc.head() < 0 ? arc.dependent() : arc.left() + 1;
            int to = arc.head() < 0 ? arc.dependent() + 2 : arc.right() + 1;
            storeys[index] = 1 + Arrays.stream(overGap, from, to).max().orElse(0);
            Arrays.fill(overGap, from, to, storeys[index]);
        }
        return storeys;
    }

    private void drawArrow(Arc arc, double base, double y) {
        double to = xs[arc.dependent()];
        double tip = setting.isRoomy() ? 6 : 5;
        Path2D path = new Path2D.Double();
        if (arc.head() < 0) {
            path.moveTo(to, y);
        } else {
            double side = Math.signum(to - xs[arc.head()]);
            double from = xs[arc.head()] + side * (setting.isRoomy() ? 5 : 3.5);
            double radius = Math.min(Math.min(8, Math.abs(y - base) - tip), Math.abs(to - from) / 2);
            path.moveTo(from, base);
            path.lineTo(from, y - direction * radius);
            path.quadTo(from, y, from + side * radius, y);
            path.lineTo(to - side * radius, y);
            path.quadTo(to, y, to, y - direction * radius);
        }
        path.lineTo(to, base + direction * (tip - 1));
        sketch.draw(path, arc.pen());
        Path2D head = new Path2D.Double();
        head.moveTo(to, base);
        head.lineTo(to - 0.45 * tip, base + direction * tip);
        head.lineTo(to + 0.45 * tip, base + direction * tip);
        head.closePath();
        sketch.fill(head, arc.pen().ink());
        sketch.region(arc.focus(), POINTER_REACH.createStrokedShape(path));
    }

    private void drawLabel(Arc arc, double y) {
        if (arc.text().isEmpty()) {
            return;
        }
        double to = xs[arc.dependent()];
        double x = arc.head() < 0 ? to : (to + xs[arc.head()]) / 2 + 2.5 * Math.signum(to - xs[arc.head()]);
        double width = sketch.width(arc.text(), arc.lettering()) + 5;
        Shape plate = new RoundRectangle2D.Double(x - width / 2, y - 6.5, width, 13, 6, 6);
        sketch.fill(plate, Role.BACKGROUND.ink());
        sketch.write(arc.text(), x, y - 0.5, arc.lettering(), Mark.Anchor.CENTRE);
        sketch.region(arc.focus(), plate);
    }
}
