package org.chiasma.figure.induction;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.chiasma.itg.Bispan;
import org.chiasma.itg.induction.Cut;
import org.chiasma.itg.induction.Kin;
import org.chiasma.text.internal.Wording;

/**
 * A family tree as an outline: each rule in a box, with the cut that it went through and the bits that this saved below
 * it, and its relatives indented under it.
 *
 * @param joins whether rules were joined from their pieces rather than cut into them
 */
public record FamilyDrawing(Kin root, boolean joins) implements Drawing {
    private static final double INDENT = 22;
    private static final double NOTE_HEIGHT = 20;
    private static final double GAP = 7;
    private static final Pen BRANCH = new Pen(Role.MUTED.ink(0.8), 1.1);
    private static final Pen RULE = new Pen(Role.MUTED.ink(0.55), 0.9);
    private static final Pen PAIR = new Pen(Role.TEXT.ink(), 1.6);

    /** The focus of the box of a rule, by its place in {@link Kin#flattened}. */
    public static Focus focus(int row) {
        return Focus.constituent(new Bispan(row, row + 1, 0, 0));
    }

    /** The place in {@link Kin#flattened} of the rule that a focus stands for, or -1. */
    public static int row(Focus focus) {
        Bispan span = focus.span();
        return span == null ? -1 : span.sourceStart();
    }

    /** What a cut saved, in all and by part. */
    public static String saving(Cut cut) {
        return String.format(
                        Locale.ROOT,
                        "%s %,.1f bits (model %+,.1f, data %+,.1f)",
                        cut.savedBits() < 0 ? "cost" : "saved",
                        Math.abs(cut.savedBits()),
                        -cut.modelBits(),
                        -cut.dataBits())
                .replace('-', '−');
    }

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        List<Rectangle2D> boxes = new ArrayList<>();
        draw(sketch, look, root, 0, 0, boxes);
        IntStream.range(0, boxes.size()).forEach(row -> sketch.region(focus(row), boxes.get(row)));
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        List<Kin> all = root.flattened();
        Key key = new Key(look.metrics(), maxWidth).add("rule", (on, x, y) -> on.draw(sample(x, y), RULE));
        if (all.stream().anyMatch(kin -> !kin.pairs().isEmpty())) {
            key.add("sentence pair", (on, x, y) -> on.draw(sample(x, y), PAIR));
        }
        if (all.stream().anyMatch(kin -> kin.marked().isPresent())) {
            key.add(joins ? "part" : "cut out", (on, x, y) -> on.fill(sample(x, y), Role.HEAT.ink(0.22)));
        }
        return key.finish();
    }

    /** Returns the y below the rule and all its relatives. */
    private double draw(Sketch sketch, Look look, Kin kin, double x, double top, List<Rectangle2D> boxes) {
        Rectangle2D box =
                new RuleBox(sketch, look, kin.words(), kin.marked().orElse(new Bispan(0, 0, 0, 0)), x, top).area();
        boxes.add(box);
        sketch.draw(RuleBox.rounded(box), kin.pairs().isEmpty() ? RULE : PAIR);
        sketch.write(tag(kin), box.getMaxX() + GAP, box.getCenterY(), Lettering.NOTE, Mark.Anchor.LEFT);
        double y = box.getMaxY();
        if (kin.cut().isPresent()) {
            note(sketch, kin.cut().get(), x + INDENT, y + NOTE_HEIGHT / 2 + 1);
            y += NOTE_HEIGHT - 2;
        }
        double stem = x + INDENT / 2;
        for (Kin relative : kin.relatives()) {
            Path2D branch = new Path2D.Double();
            branch.moveTo(stem, box.getMaxY());
            branch.lineTo(stem, y + GAP + 11);
            branch.lineTo(x + INDENT, y + GAP + 11);
            sketch.draw(branch, BRANCH);
            y = draw(sketch, look, relative, x + INDENT, y + GAP, boxes);
        }
        return y;
    }

    private void note(Sketch sketch, Cut cut, double x, double y) {
        Lettering order = new Lettering(Lettering.NOTE.size(), false, cut.inverted() ? Role.INVERTED : Role.STRAIGHT);
        String kind = (cut.inverted() ? "inverted " : "straight ")
                + (joins ? "join" : cut.pieces().size() > 2 ? "three-way cut" : "cut");
        double end =
                sketch.write(kind, x, y, order, Mark.Anchor.LEFT).getBounds2D().getMaxX();
        sketch.write("in round " + cut.round() + ", " + saving(cut), end + 4, y, Lettering.NOTE, Mark.Anchor.LEFT);
    }

    private static String tag(Kin kin) {
        List<String> parts = new ArrayList<>();
        if (!kin.pairs().isEmpty()) {
            int others = kin.pairs().size() - 1;
            parts.add(
                    "pair " + (kin.pairs().get(0) + 1) + (others > 0 ? " and " + Wording.count(others, "other") : ""));
        }
        if (kin.omitted() > 0) {
            parts.add(Wording.count(kin.omitted(), "more parent"));
        }
        return String.join("; ", parts);
    }

    private static Shape sample(double x, double y) {
        return RuleBox.rounded(new Rectangle2D.Double(x - 9, y - 6, 18, 12));
    }
}
