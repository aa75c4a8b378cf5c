package org.chiasma.figure.decode;

import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.itg.Bispan;
import org.chiasma.reorder.clauses.Clauses;

/**
 * A sentence on its way through a system that rewrites it: the sentence, each clause with its translation, and the whole.
 *
 * @param inserted how many of the first words were not in the input
 * @param translations one for each clause
 * @param current the clause that is marked
 */
public record ClauseDrawing(Clauses clauses, int inserted, List<List<String>> translations, int current)
        implements Drawing {
    private static final double WIDTH = 500;
    private static final double LINE = 27;
    private static final Pen ADDED = new Pen(Role.SUGGESTED.ink(), 1.8, Pen.Dash.DASHED);

    /** A word in the colour of a clause. */
    private record Chip(String word, int clause, boolean added) {}

    /** The clause that a region of the figure stands for. */
    public OptionalInt clauseOf(Focus focus) {
        return focus.span() == null
                ? OptionalInt.empty()
                : OptionalInt.of(focus.span().sourceStart());
    }

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        List<String> words = clauses.words();
        double y = row(
                sketch,
                "sentence",
                IntStream.range(0, words.size())
                        .mapToObj(word -> new Chip(words.get(word), clauses.owner(word), word < inserted))
                        .toList(),
                0,
                false,
                look);
        for (int clause = 0; clause < clauses.size() && clauses.size() > 1; clause++) {
            y = row(
                    sketch,
                    "clause " + (clause + 1),
                    chips(clause, clauses.pieces().get(clause)),
                    y + 14,
                    clause == current,
                    look);
            y = row(sketch, "becomes", chips(clause, translations.get(clause)), y, false, look);
        }
        List<Chip> whole = new ArrayList<>();
        clauses.assemble(translations, (word, clause) -> whole.add(new Chip(word, clause, false)));
        row(sketch, "translation", whole, y + 14, false, look);
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Key key = new Key(look.metrics(), maxWidth);
        for (int clause = 0; clause < clauses.size() && clauses.size() > 1; clause++) {
            Role role = Role.layer(clause + 1);
            String place =
                    clause == 0 ? "" : ", " + clauses.placeholder(clause) + " in " + (clauses.parent(clause) + 1);
            key.add(
                    "clause " + (clause + 1) + place,
                    (on, x, y) -> on.fill(new RoundRectangle2D.Double(x - 10, y - 6, 20, 12, 5, 5), role.ink(0.26)));
        }
        return (inserted > 0 ? key.add("restored word", ADDED) : key).finish();
    }

    /** A placeholder has the colour of the clause that it stands for. */
    private List<Chip> chips(int clause, List<String> words) {
        return words.stream()
                .map(word -> new Chip(
                        word,
                        IntStream.range(1, clauses.size())
                                .filter(child -> clauses.parent(child) == clause
                                        && clauses.placeholder(child).equals(word))
                                .findFirst()
                                .orElse(clause),
                        false))
                .toList();
    }

    /** Writes words on as many lines as they need, and returns the y of the next line. */
    private static double row(Sketch sketch, String name, List<Chip> chips, double top, boolean marked, Look look) {
        sketch.write(
                name, -12, top, marked ? new Lettering(11.5, true, Role.HIGHLIGHT) : Lettering.NOTE, Mark.Anchor.RIGHT);
        boolean mirrored = look.mirrors(chips.stream().map(Chip::word).toList());
        double x = 0;
        double y = top;
        for (Chip chip : chips) {
            String text = Words.visible(chip.word);
            double width = Math.min(WIDTH, sketch.width(text, Lettering.WORD)) + 10;
            if (x > 0 && x + width > WIDTH) {
                x = 0;
                y += LINE;
            }
            RoundRectangle2D box =
                    new RoundRectangle2D.Double(mirrored ? WIDTH - x - width : x, y - 11.5, width, 23, 7, 7);
            sketch.fill(box, Role.layer(chip.clause + 1).ink(0.26));
            if (chip.added) {
                sketch.draw(box, ADDED);
            }
            sketch.write(text, box.getCenterX(), y, Lettering.WORD, Mark.Anchor.CENTRE);
            sketch.region(Focus.constituent(new Bispan(chip.clause, chip.clause + 1, 0, 0)), box);
            x += width + 3;
        }
        return y + LINE;
    }
}
