package org.chiasma.ui.control;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;

/** The marks that light up parts of a figure. */
public final class Highlights {
    private Highlights() {}

    /** A crosshair through a cell, a word with its links, or a constituent's node and box. */
    static List<Mark> of(Figure figure, Focus focus) {
        List<Mark> marks = new ArrayList<>();
        for (Figure.Region region : figure.lit(focus)) {
            marks.add(new Mark.Fill(
                    region.area(), Role.HIGHLIGHT.ink(region.focus().isCell() ? 0.32 : 0.13)));
            if (region.focus().span() != null) {
                marks.add(new Mark.Line(region.area(), new Pen(Role.HIGHLIGHT.ink(), 2)));
            }
        }
        return marks;
    }

    /** A frame around the block of cells between two corners; between rows of words, around each of its words. */
    public static List<Mark> frame(Figure figure, Focus corner, Focus opposite) {
        if (!corner.isCell() || !opposite.isCell()) {
            return List.of();
        }
        List<Area> first = cells(figure, corner);
        List<Area> second = cells(figure, opposite);
        Pen pen = new Pen(Role.HIGHLIGHT.ink(), 2);
        List<Mark> marks = new ArrayList<>();
        for (int panel = 0; panel < Math.min(first.size(), second.size()); panel++) {
            Rectangle2D block =
                    first.get(panel).getBounds2D().createUnion(second.get(panel).getBounds2D());
            marks.add(new Mark.Line(
                    new RoundRectangle2D.Double(block.getX(), block.getY(), block.getWidth(), block.getHeight(), 5, 5),
                    pen));
        }
        if (marks.isEmpty()) {
            figure.regions().stream()
                    .filter(region -> !region.focus().isCell())
                    .filter(region -> between(region.focus().source(), corner.source(), opposite.source())
                            || between(region.focus().target(), corner.target(), opposite.target()))
                    .forEach(region -> marks.add(new Mark.Line(region.area(), new Pen(pen.ink(), 1.3))));
        }
        return marks;
    }

    /** A strong tint on words that the user has picked. */
    public static List<Mark> words(Figure figure, Collection<Focus> words) {
        return figure.regions().stream()
                .filter(region -> words.contains(region.focus()))
                .<Mark>map(region -> new Mark.Fill(region.area(), Role.SUGGESTED.ink(0.3)))
                .toList();
    }

    /** Where a cell's row and column cross, in each panel that is a matrix. */
    static List<Area> cells(Figure figure, Focus cell) {
        List<Area> cells = new ArrayList<>();
        for (Figure.Region row : figure.lit(Focus.sourceWord(cell.source()))) {
            for (Figure.Region column : figure.lit(Focus.targetWord(cell.target()))) {
                if (!row.focus().isCell() && !column.focus().isCell()) {
                    Area crossing = new Area(row.area());
                    crossing.intersect(new Area(column.area()));
                    if (crossing.getBounds2D().getHeight() > 1) {
                        cells.add(crossing);
                    }
                }
            }
        }
        return cells;
    }

    private static boolean between(int position, int one, int other) {
        return position >= Math.min(one, other) && position <= Math.max(one, other);
    }
}
