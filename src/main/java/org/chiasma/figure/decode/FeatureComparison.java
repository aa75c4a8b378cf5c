package org.chiasma.figure.decode;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Weights;

/** Two translations feature by feature, with a bar towards the one that each feature favours; the largest come first. */
public record FeatureComparison(Side one, Side other) implements Drawing {
    private static final double ROW = 19;
    private static final double COLUMN = 62;
    private static final double REACH = 84;
    private static final double NOTHING = 5e-4;
    private static final Lettering PLAIN = new Lettering(12, false, Role.TEXT);
    private static final Lettering STRONG = new Lettering(12, true, Role.TEXT);

    /** A translation's values, with the weights of its own system. */
    public record Side(String name, Weights weights, FeatureValues values) {
        private String value(String label) {
            int index = weights.labels().indexOf(label);
            return index < 0 ? "" : Narration.number(values.get(index));
        }

        private double weighted(String label) {
            int index = weights.labels().indexOf(label);
            return index < 0 ? 0 : weights.get(index) * values.get(index);
        }
    }

    /** The features on which the two differ, by falling size of the weighted difference. */
    public List<String> differing() {
        return labels().stream()
                .filter(label -> Math.abs(lead(label)) >= NOTHING)
                .toList();
    }

    /** What a feature adds to the first side's score, less what it adds to the other's. */
    public double lead(String label) {
        return one.weighted(label) - other.weighted(label);
    }

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        double column =
                Math.max(COLUMN, 12 + Math.max(sketch.width(one.name, STRONG), sketch.width(other.name, STRONG)));
        double axis = 2 * column + 24 + REACH;
        double total = one.weights.score(one.values) - other.weights.score(other.values);
        double largest = DoubleStream.concat(labels().stream().mapToDouble(this::lead), DoubleStream.of(total, NOTHING))
                .map(Math::abs)
                .max()
                .orElse(1);
        sketch.write(one.name, column, 0, new Lettering(12, true, Role.LAYER_2), Mark.Anchor.RIGHT);
        sketch.write(other.name, 2 * column, 0, new Lettering(12, true, Role.LAYER_1), Mark.Anchor.RIGHT);
        sketch.write("difference × weight", axis, 0, Lettering.NOTE, Mark.Anchor.CENTRE);
        sketch.reserve(new Rectangle2D.Double(axis - REACH, 0, 2 * REACH, 0));
        double y = 4;
        for (String label : labels()) {
            y += ROW;
            Lettering lettering = Math.abs(lead(label)) < NOTHING ? new Lettering(12, false, Role.MUTED) : PLAIN;
            row(sketch, List.of(label, one.value(label), other.value(label)), column, y, lettering);
            bar(sketch, lead(label), largest, axis, y, lettering);
        }
        y += ROW + 6;
        sketch.line(0, y - 12, axis + REACH, y - 12, new Pen(Role.GRID.ink(), 1));
        row(
                sketch,
                List.of(
                        "model score",
                        Narration.number(one.weights.score(one.values)),
                        Narration.number(other.weights.score(other.values))),
                column,
                y,
                STRONG);
        bar(sketch, total, largest, axis, y, STRONG);
        sketch.line(axis, 12, axis, y + 9, new Pen(Role.MUTED.ink(), 1));
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        return new Key(look.metrics(), maxWidth)
                .add("leftwards: favours " + one.name, new Pen(Role.LAYER_2.ink(), 6))
                .add("rightwards: favours " + other.name, new Pen(Role.LAYER_1.ink(), 6))
                .finish();
    }

    private List<String> labels() {
        return Stream.of(one, other)
                .flatMap(side -> side.weights.labels().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(label -> -Math.abs(lead(label))))
                .toList();
    }

    private static void row(Sketch sketch, List<String> cells, double column, double y, Lettering lettering) {
        for (int cell = 0; cell < cells.size(); cell++) {
            if (!cells.get(cell).isEmpty()) {
                sketch.write(cells.get(cell), cell * column, y, lettering, Mark.Anchor.RIGHT);
            }
        }
    }

    private static void bar(Sketch sketch, double lead, double largest, double axis, double y, Lettering lettering) {
        if (Math.abs(lead) >= NOTHING) {
            double length = Math.max(1, REACH * Math.abs(lead) / largest);
            sketch.fill(
                    new Rectangle2D.Double(lead > 0 ? axis - length : axis, y - 6, length, 12),
                    (lead > 0 ? Role.LAYER_2 : Role.LAYER_1).ink());
            sketch.write(
                    Narration.score(Math.abs(lead)),
                    axis + (lead > 0 ? 6 : -6),
                    y,
                    lettering,
                    lead > 0 ? Mark.Anchor.LEFT : Mark.Anchor.RIGHT);
        }
    }
}
