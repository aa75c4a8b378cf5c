package org.chiasma.figure.layout;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;

/** The target side of a matrix: a column for each word, with its label above y = 0. */
final class Columns {
    /** The side of a matrix cell. */
    static final double CELL = 20;

    static final Pen GRID = new Pen(Role.GRID.ink(), 0.8);

    private static final double SLANT = 55;

    private final List<String> words;
    private final boolean mirrored;

    Columns(List<String> words, Look look) {
        this.words = words;
        this.mirrored = look.mirrors(words);
    }

    double width() {
        return words.size() * CELL;
    }

    double centre(int word) {
        return left(word, word + 1) + CELL / 2;
    }

    /** The left edge of the columns {@code [start, end)}. */
    double left(int start, int end) {
        return (mirrored ? words.size() - end : start) * CELL;
    }

    /** Draws the labels and the upright grid lines down to {@code height}. */
    void draw(Sketch sketch, double height) {
        Path2D grid = new Path2D.Double();
        for (int line = 0; line <= words.size(); line++) {
            grid.moveTo(line * CELL, 0);
            grid.lineTo(line * CELL, height);
        }
        sketch.draw(grid, GRID);
        boolean level = words.stream().allMatch(word -> sketch.width(Words.visible(word), Lettering.WORD) < CELL - 3);
        for (int word = 0; word < words.size(); word++) {
            String text = Words.visible(words.get(word));
            Shape label = level
                    ? sketch.write(text, centre(word), -12, Lettering.WORD, Mark.Anchor.CENTRE)
                    : sketch.write(new Mark.Text(text, centre(word) - 1, -8, Lettering.WORD, Mark.Anchor.LEFT, SLANT));
            Area column = new Area(new Rectangle2D.Double(left(word, word + 1), 0, CELL, height));
            column.add(new Area(level ? label : slantedBand(word, sketch.width(text, Lettering.WORD) + 12)));
            sketch.region(Focus.targetWord(word), column);
        }
    }

    /** The column's continuation behind its slanted label. */
    private Shape slantedBand(int word, double length) {
        double left = left(word, word + 1);
        double cos = Math.cos(Math.toRadians(SLANT));
        double sin = Math.sin(Math.toRadians(SLANT));
        double shortEdge = length - CELL * cos / 2;
        double longEdge = length + CELL * cos / 2;
        Path2D band = new Path2D.Double();
        band.moveTo(left - 5, 0);
        band.lineTo(left - 5 + longEdge * cos, -longEdge * sin);
        band.lineTo(left + CELL - 5 + shortEdge * cos, -shortEdge * sin);
        band.lineTo(left + CELL - 5, 0);
        band.closePath();
        return band;
    }
}
