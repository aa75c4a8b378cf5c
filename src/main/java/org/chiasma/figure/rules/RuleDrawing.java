package org.chiasma.figure.rules;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.Symbol;

/** A rule as two rows of symbols, the source above: lines join its linked words, and ribbons its gaps. */
public record RuleDrawing(Rule rule) implements Drawing {
    private static final double HEIGHT = 24;
    private static final double DISTANCE = 66;
    private static final double SPACE = 6;
    private static final double PADDING = 14;
    private static final Pen LINK = new Pen(Role.TEXT.ink(0.75), 1.4);
    private static final Pen OUTLINE = new Pen(Role.MUTED.ink(0.55), 0.9);
    private static final Lettering UNLINKED = new Lettering(Lettering.WORD_SIZE, false, Role.MUTED);

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        List<Rectangle2D> above = row(sketch, rule.source(), 0, look);
        List<Rectangle2D> below = row(sketch, rule.target(), DISTANCE, look);
        for (int position = 0; position < above.size(); position++) {
            if (rule.source().get(position) instanceof Symbol.Gap gap) {
                Shape ribbon =
                        ribbon(above.get(position), below.get(rule.target().indexOf(gap)));
                sketch.fill(ribbon, Gaps.role(gap.index()).ink(0.3));
            }
        }
        Links links = rule.links();
        BitSet linkedAbove = new BitSet();
        BitSet linkedBelow = new BitSet();
        for (int link = 0; link < links.size(); link++) {
            double from = above.get(links.source(link)).getCenterX();
            sketch.line(from, HEIGHT, below.get(links.target(link)).getCenterX(), DISTANCE, LINK);
            linkedAbove.set(links.source(link));
            linkedBelow.set(links.target(link));
        }
        // A table without links says nothing about which words have none.
        drawSide(sketch, rule.source(), above, 0, position -> links.isEmpty() || linkedAbove.get(position));
        drawSide(sketch, rule.target(), below, DISTANCE, position -> links.isEmpty() || linkedBelow.get(position));
        if (!rule.label().equals(Label.X)) {
            double left = Stream.concat(above.stream(), below.stream())
                    .mapToDouble(Rectangle2D::getX)
                    .min()
                    .orElse(0);
            String head = Words.visible(rule.label().name()) + " →";
            sketch.write(head, left - PADDING, (DISTANCE + HEIGHT) / 2, Lettering.WORD, Mark.Anchor.RIGHT);
        }
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Key key = new Key(look.metrics(), maxWidth);
        if (!rule.links().isEmpty()) {
            key.add("link", LINK);
        }
        if (rule.source().stream().anyMatch(Symbol.Gap.class::isInstance)) {
            Gaps.addTo(key, 0, "gap");
        }
        return key.finish();
    }

    /** The boxes of a side, centred on x = 0. */
    private static List<Rectangle2D> row(Sketch sketch, List<Symbol> side, double top, Look look) {
        double[] widths = side.stream()
                .mapToDouble(symbol -> PADDING + width(sketch, symbol))
                .toArray();
        List<String> words = side.stream()
                .filter(Symbol.Word.class::isInstance)
                .map(Symbol::text)
                .toList();
        boolean mirrored = look.mirrors(words);
        double left = -(Arrays.stream(widths).sum() + SPACE * (widths.length - 1)) / 2;
        List<Rectangle2D> boxes = new ArrayList<>();
        for (double width : widths) {
            boxes.add(new Rectangle2D.Double(mirrored ? -left - width : left, top, width, HEIGHT));
            left += width + SPACE;
        }
        return boxes;
    }

    private static double width(Sketch sketch, Symbol symbol) {
        return symbol instanceof Symbol.Gap gap
                ? Gaps.nameWidth(sketch, gap) + SPACE
                : sketch.width(Words.visible(symbol.text()), Lettering.WORD);
    }

    private static void drawSide(
            Sketch sketch, List<Symbol> side, List<Rectangle2D> boxes, double top, IntPredicate linked) {
        double middle = top + HEIGHT / 2;
        if (side.isEmpty()) {
            sketch.write("ε", 0, middle, UNLINKED, Mark.Anchor.CENTRE);
        }
        for (int position = 0; position < side.size(); position++) {
            Rectangle2D box = boxes.get(position);
            if (side.get(position) instanceof Symbol.Gap gap) {
                Gaps.box(sketch, box, gap.index());
                Gaps.name(sketch, gap, box.getCenterX(), middle);
            } else {
                Lettering lettering = linked.test(position) ? Lettering.WORD : UNLINKED;
                sketch.draw(Gaps.rounded(box), OUTLINE);
                sketch.write(
                        Words.visible(side.get(position).text()),
                        box.getCenterX(),
                        middle,
                        lettering,
                        Mark.Anchor.CENTRE);
            }
        }
    }

    private static Shape ribbon(Rectangle2D from, Rectangle2D to) {
        double half = 7;
        double middle = (HEIGHT + DISTANCE) / 2;
        double start = from.getCenterX();
        double end = to.getCenterX();
        // The two edges bend at different heights, so that a ribbon keeps its width where it runs sideways.
        double lean = Math.max(-half, Math.min(half, (end - start) / 12));
        Path2D path = new Path2D.Double();
        path.moveTo(start - half, HEIGHT);
        path.curveTo(start - half, middle + lean, end - half, middle + lean, end - half, DISTANCE);
        path.lineTo(end + half, DISTANCE);
        path.curveTo(end + half, middle - lean, start + half, middle - lean, start + half, HEIGHT);
        path.closePath();
        return path;
    }
}
