package org.chiasma.ui.control;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.TextMetrics;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.SentencePair;

/** Repeats a zoomed matrix's words along the pane's left and top edges once their own labels are out of sight. */
final class EdgeLabels {
    /** The most pixels that a strip takes. */
    static final double MOST_ROOM = 110;

    private static final double SLANT = 55;
    private static final double SMALLEST_TEXT = 6;

    /** A row's or a column's word, and where its middle line runs in the figure. */
    private record Line(Focus word, String text, double middle) {}

    private final List<Line> rows = new ArrayList<>();
    private final List<Line> columns = new ArrayList<>();
    private double cellsLeft = Double.POSITIVE_INFINITY;
    private double cellsTop = Double.POSITIVE_INFINITY;
    private double leftStrip;
    private double topStrip;

    /** For a figure that is no single matrix of this pair, there are no labels. */
    EdgeLabels(Figure figure, SentencePair pair) {
        if (pair.hasEmptySide()) {
            return;
        }
        List<Figure.Region> words = figure.regions().stream()
                .filter(region -> region.focus().span() == null)
                .toList();
        if (words.size() != pair.source().size() + pair.target().size()) {
            return;
        }
        for (Figure.Region region : words) {
            Rectangle2D bounds = region.area().getBounds2D();
            String text = Words.of(region.focus(), pair);
            if (region.focus().source() >= 0) {
                rows.add(new Line(region.focus(), text, bounds.getCenterY()));
                cellsTop = Math.min(cellsTop, bounds.getMinY());
            } else {
                Area foot = new Area(new Rectangle2D.Double(bounds.getX(), bounds.getMaxY() - 1, bounds.getWidth(), 1));
                foot.intersect(new Area(region.area()));
                columns.add(new Line(region.focus(), text, foot.getBounds2D().getCenterX()));
                cellsLeft = Math.min(cellsLeft, foot.getBounds2D().getMinX());
            }
        }
    }

    /** The strips with their words, in the pane's own coordinates. */
    List<Mark> marks(Viewport view, double width, double height, TextMetrics metrics) {
        Lettering lettering = new Lettering(
                Math.min(Lettering.WORD_SIZE, Math.floor(Lettering.WORD_SIZE * view.scale())), false, Role.TEXT);
        if (view.isFitted() || lettering.size() < SMALLEST_TEXT) {
            leftStrip = 0;
            topStrip = 0;
            return List.of();
        }
        double rowRoom = room(rows, lettering, metrics, 1);
        double columnRoom = room(columns, lettering, metrics, Math.sin(Math.toRadians(SLANT)));
        leftStrip = view.left() + cellsLeft * view.scale() < rowRoom / 2 ? rowRoom : 0;
        topStrip = view.top() + cellsTop * view.scale() < columnRoom / 2 ? columnRoom : 0;

        List<Mark> marks = new ArrayList<>();
        for (Rectangle2D strip : List.of(
                new Rectangle2D.Double(0, 0, leftStrip, height), new Rectangle2D.Double(0, 0, width, topStrip))) {
            marks.add(new Mark.Fill(strip, Role.BACKGROUND.ink()));
            marks.add(new Mark.Fill(strip, Role.GRID.ink(0.25)));
        }
        for (Line row : rows) {
            double y = view.top() + row.middle() * view.scale();
            if (leftStrip > 0 && y > topStrip && y < height) {
                marks.add(new Mark.Text(row.text(), leftStrip - 6, y, lettering, Mark.Anchor.RIGHT, 0));
            }
        }
        for (Line column : columns) {
            double x = view.left() + column.middle() * view.scale();
            if (topStrip > 0 && x > leftStrip && x < width) {
                marks.add(new Mark.Text(column.text(), x - 1, topStrip - 7, lettering, Mark.Anchor.LEFT, SLANT));
            }
        }
        return marks;
    }

    /** What the pointer finds, given what the figure has there: under a strip, only that strip's word. */
    Focus at(double x, double y, Focus inFigure) {
        if (x >= leftStrip && y >= topStrip) {
            return inFigure;
        }
        return Focus.cell(y >= topStrip ? inFigure.source() : -1, x >= leftStrip ? inFigure.target() : -1);
    }

    private static double room(List<Line> lines, Lettering lettering, TextMetrics metrics, double share) {
        return Math.min(
                MOST_ROOM,
                14
                        + share
                                * lines.stream()
                                        .mapToDouble(line -> metrics.width(line.text(), lettering))
                                        .max()
                                        .orElse(0));
    }
}
