package org.chiasma.figure.syntax;

import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.UprightWord;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;

/** The type setting that the rows of one figure share: their density and their width. They start at x = 0. */
record Setting(Look look, Density density, double width) {
    static final Lettering LABEL = new Lettering(10, false, Role.MUTED);

    private static final double LINE = 24;
    private static final double UPRIGHT_PITCH = 14;

    private static final double NARROWEST = 300;

    /** The first density at which the figure's rows fit a width that suits the space to fill. */
    static Setting fitting(Look look, ToDoubleFunction<Setting> widestRow) {
        double room = Math.max(760, Math.min(1150, 560 * look.aspect()));
        for (Density density : List.of(Density.ROOMY, Density.COMPACT)) {
            double needed = widestRow.applyAsDouble(new Setting(look, density, 0));
            if (needed <= (density == Density.ROOMY ? room : 1.15 * room)) {
                return new Setting(look, density, Math.max(needed, NARROWEST));
            }
        }
        return new Setting(
                look, Density.UPRIGHT, Math.max(room, widestRow.applyAsDouble(new Setting(look, Density.UPRIGHT, 0))));
    }

    static double sum(double[] slots) {
        return Arrays.stream(slots).sum();
    }

    boolean isRoomy() {
        return density == Density.ROOMY;
    }

    double length(String text, Lettering lettering) {
        return look.metrics().width(Words.visible(text), lettering);
    }

    /** The room that a word needs along its row. */
    double slot(String word) {
        return density == Density.UPRIGHT ? UPRIGHT_PITCH : Math.max(9, length(word, Lettering.WORD)) + density.space;
    }

    double[] slots(List<String> words) {
        return words.stream().mapToDouble(this::slot).toArray();
    }

    /** The centres of slots that share the spare width evenly; from the right if their words' script runs so. */
    double[] centres(double[] slots, List<String> words) {
        double extra = (width - sum(slots)) / Math.max(1, slots.length);
        boolean mirrored = look.mirrors(words);
        double[] centres = new double[slots.length];
        double left = 0;
        for (int index = 0; index < slots.length; index++) {
            double centre = left + (slots[index] + extra) / 2;
            centres[index] = mirrored ? width - centre : centre;
            left += slots[index] + extra;
        }
        return centres;
    }

    /** The height of a row of these words. */
    double height(List<String> words) {
        return density == Density.UPRIGHT
                ? 10
                        + words.stream()
                                .mapToDouble(word -> length(word, Lettering.WORD))
                                .max()
                                .orElse(0)
                : LINE;
    }

    /** The height of the room between two rows, in which lines run. */
    double band() {
        return Math.max(58, Math.min(110, 0.095 * width));
    }

    /** The box of a word whose row has its middle at {@code y}. */
    Shape box(String word, double x, double y, double rowHeight) {
        double across =
                density == Density.UPRIGHT ? UPRIGHT_PITCH - 0.5 : slot(word) - density.space + (isRoomy() ? 10 : 6);
        return new RoundRectangle2D.Double(x - across / 2, y - rowHeight / 2, across, rowHeight, 8, 8);
    }

    /** Writes a word about its centre. */
    void write(Sketch sketch, String word, double x, double y, Role role) {
        if (density == Density.UPRIGHT) {
            UprightWord.write(sketch, Words.visible(word), x, y, role);
        } else {
            sketch.write(
                    Words.visible(word), x, y, new Lettering(Lettering.WORD_SIZE, false, role), Mark.Anchor.CENTRE);
        }
    }

    /** How much larger captions are written, to make up for a wide figure's being shrunk. */
    double emphasis() {
        return Math.max(1, Math.min(1.7, width / 850));
    }

    /** The room left of the rows, for their captions. */
    double gutter() {
        return 86 * emphasis();
    }

    /** Writes a word on a tile in the colour of a role; the grid's colour is the plain tile. */
    Shape tile(Sketch sketch, String word, double x, double y, double rowHeight, Role role) {
        Shape box = box(word, x, y, rowHeight);
        sketch.fill(box, Role.BACKGROUND.ink());
        sketch.fill(box, role.ink(role == Role.GRID ? 0.45 : 0.16));
        if (role != Role.GRID) {
            sketch.draw(box, Motifs.outline(role));
        }
        write(sketch, word, x, y, Role.TEXT);
        return box;
    }
}
