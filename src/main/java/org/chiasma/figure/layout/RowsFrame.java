package org.chiasma.figure.layout;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.RoundRectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.text.SentencePair;

/**
 * The source words in a row above the target words, with curves between them. Long rows stand their words upright, but
 * for the short words of Chinese and Japanese, which close up.
 */
final class RowsFrame implements Frame {
    private static final double LONGEST_LEVEL_ROW = 980;
    private static final double SPACE = 14;
    private static final double UPRIGHT_PITCH = 18;
    private static final double CLOSE_SPACE = 6;
    private static final BasicStroke POINTER_REACH = new BasicStroke(7);

    private enum Setting {
        LEVEL,
        CLOSE,
        UPRIGHT
    }

    private final Sketch sketch;
    private final double gap;
    private final double[] sourceX;
    private final double[] targetX;
    private final Set<Focus> reachable = new HashSet<>();

    RowsFrame(Sketch sketch, SentencePair pair, Look look) {
        this.sketch = sketch;
        double levelWidth = Math.max(rowWidth(pair.source(), Setting.LEVEL), rowWidth(pair.target(), Setting.LEVEL));
        Setting above = levelWidth > LONGEST_LEVEL_ROW ? compact(pair.source()) : Setting.LEVEL;
        Setting below = levelWidth > LONGEST_LEVEL_ROW ? compact(pair.target()) : Setting.LEVEL;
        double width = Math.max(rowWidth(pair.source(), above), rowWidth(pair.target(), below));
        this.gap = Math.max(80, Math.min(0.4, 0.5 / look.aspect()) * width);
        this.sourceX = row(pair.source(), true, above, width, look);
        this.targetX = row(pair.target(), false, below, width, look);
    }

    @Override
    public void link(int source, int target, Symbol symbol, Role role) {
        sketch.draw(curve(source, target, symbol.lineShift()), symbol.pen(role));
        if (reachable.add(Focus.cell(source, target))) {
            sketch.region(Focus.cell(source, target), POINTER_REACH.createStrokedShape(curve(source, target, 0)));
        }
    }

    @Override
    public void shade(int source, int target, double strength) {
        sketch.draw(curve(source, target, 0), new Pen(Role.HEAT.ink(0.5 * strength), 3 + 7 * strength));
    }

    @Override
    public void strike(Focus word) {
        boolean above = word.source() >= 0;
        double x = above ? sourceX[word.source()] : targetX[word.target()];
        emptySet(sketch, x, above ? 8 : gap - 8);
    }

    /** Draws the sign of a word that is not translated. */
    static void emptySet(Sketch sketch, double x, double y) {
        Pen pen = new Pen(Role.MUTED.ink(), 1.2);
        sketch.draw(Symbol.circle(x, y, 4), pen);
        sketch.line(x - 4.5, y + 4.5, x + 4.5, y - 4.5, pen);
    }

    private Shape curve(int source, int target, double shift) {
        double from = sourceX[source] + shift;
        double to = targetX[target] + shift;
        return new CubicCurve2D.Double(from, 3, from, 0.36 * gap, to, 0.64 * gap, to, gap - 3);
    }

    private Setting compact(List<String> words) {
        return Words.areWide(words) && rowWidth(words, Setting.CLOSE) < 2 * rowWidth(words, Setting.UPRIGHT)
                ? Setting.CLOSE
                : Setting.UPRIGHT;
    }

    private double rowWidth(List<String> words, Setting setting) {
        return words.stream().mapToDouble(word -> slot(word, setting)).sum();
    }

    private double slot(String word, Setting setting) {
        return setting == Setting.UPRIGHT
                ? UPRIGHT_PITCH
                : sketch.width(Words.visible(word), Lettering.WORD) + (setting == Setting.CLOSE ? CLOSE_SPACE : SPACE);
    }

    /** Writes a row, spread towards {@code width}, and returns its words' centres. */
    private double[] row(List<String> words, boolean above, Setting setting, double width, Look look) {
        double slack = width - rowWidth(words, setting);
        double extra = Math.min(2 * SPACE, slack / Math.max(1, words.size()));
        double left = (slack - extra * words.size()) / 2;
        boolean mirrored = look.mirrors(words);
        double[] centres = new double[words.size()];
        for (int word = 0; word < centres.length; word++) {
            double slot = slot(words.get(word), setting) + extra;
            centres[word] = mirrored ? width - left - slot / 2 : left + slot / 2;
            left += slot;
            Shape area = write(Words.visible(words.get(word)), centres[word], above, setting);
            sketch.region(above ? Focus.sourceWord(word) : Focus.targetWord(word), area);
        }
        return centres;
    }

    private Shape write(String text, double x, boolean above, Setting setting) {
        double length = sketch.width(text, Lettering.WORD) + (setting == Setting.CLOSE ? CLOSE_SPACE : 10);
        if (setting == Setting.UPRIGHT) {
            Mark.Anchor anchor = above ? Mark.Anchor.LEFT : Mark.Anchor.RIGHT;
            sketch.write(new Mark.Text(text, x, above ? -7 : gap + 7, Lettering.WORD, anchor, 90));
            return new RoundRectangle2D.Double(
                    x - UPRIGHT_PITCH / 2, above ? -length - 2 : gap + 2, UPRIGHT_PITCH, length, 7, 7);
        }
        double y = above ? -14 : gap + 14;
        sketch.write(text, x, y, Lettering.WORD, Mark.Anchor.CENTRE);
        return new RoundRectangle2D.Double(x - length / 2, y - 12, length, 24, 7, 7);
    }
}
