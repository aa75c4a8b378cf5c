package org.chiasma.figure.decode;

import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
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
import org.chiasma.text.SentencePair;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Step;

/**
 * The first steps of a derivation: ribbons from covered source words to the target so far and, from a chart decoder, the
 * two trees. Its size is that of the whole derivation, so it stays still while it grows.
 *
 * @param links between the source and the derivation's words
 * @param shown how many steps are drawn
 * @param stepping whether the last of them is lit as the current one
 * @param goal a wanted translation that the derivation reaches in part; its words and missing rules are drawn too
 */
public record DerivationDrawing(Derivation derivation, Links links, int shown, boolean stepping, Optional<Goal> goal)
        implements Drawing {
    private static final Pen NO_RULE = new Pen(Role.SPURIOUS.ink(), 1.6, Pen.Dash.DASHED);
    private static final Pen CURRENT = new Pen(Role.HIGHLIGHT.ink(), 2);
    private static final Pen LINK = new Pen(Role.TEXT.ink(0.55), 1);

    /** The room for the steps' numbers outside a row. */
    private static final double NUMBERS = 18;

    /** The wanted words, and the positions on each side that no rule accounts for. */
    public record Goal(List<String> words, List<Integer> source, List<Integer> target) {}

    /** All of a derivation. */
    public static DerivationDrawing of(Derivation derivation, Links links) {
        return new DerivationDrawing(derivation, links, derivation.steps().size(), false, Optional.empty());
    }

    /** The same up to a step, from 1, which is lit. */
    public DerivationDrawing at(int step) {
        return new DerivationDrawing(
                derivation, links, Math.min(step, derivation.steps().size()), true, goal);
    }

    public DerivationDrawing towards(Goal wanted) {
        return new DerivationDrawing(derivation, links, shown, stepping, Optional.of(wanted));
    }

    /** The source, and the target that is drawn. */
    public SentencePair pair() {
        return new SentencePair(derivation.source(), goal.map(Goal::words).orElseGet(derivation::words));
    }

    /** The step, from 0, that a region of the figure stands for. */
    public OptionalInt stepOf(Focus focus) {
        Placement placement = new Placement(derivation, pair().target());
        return IntStream.range(0, derivation.steps().size())
                .filter(step -> !derivation.steps().get(step).kind().isGlue()
                        && placement.span(step).equals(focus.span()))
                .findFirst();
    }

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        SentencePair pair = pair();
        Placement placement = new Placement(derivation, pair.target());
        WordRows rows = isTree()
                ? new WordRows(sketch, pair, look, 0.14, 2 * SynchronousTrees.height(derivation))
                : new WordRows(sketch, pair, look, 0.26, 2 * NUMBERS);
        Set<Integer> covered = new HashSet<>();
        Set<Integer> written = new HashSet<>();
        for (int step = 0; step < shown; step++) {
            drawStep(sketch, rows, placement, step);
            covered.addAll(placement.derivation.sourceWords(step));
            written.addAll(placement.targetWords(step));
        }
        IntStream.range(0, pair.source().size())
                .forEach(word -> rows.source.write(word, covered.contains(word) ? Role.TEXT : Role.MUTED));
        IntStream.range(0, pair.target().size())
                .filter(word -> goal.isPresent() || written.contains(word))
                .forEach(word -> rows.target.write(word, written.contains(word) ? Role.TEXT : Role.MUTED));
        rows.reserve(isTree() ? 0 : NUMBERS);
        goal.ifPresent(wanted -> {
            wanted.source.forEach(word -> sketch.draw(rows.source.box(word, word + 1), NO_RULE));
            wanted.target.forEach(word -> sketch.draw(rows.target.box(word, word + 1), NO_RULE));
        });
        if (isTree()) {
            new SynchronousTrees(sketch, placement, rows.source, true).draw(shown, stepping);
            new SynchronousTrees(sketch, placement, rows.target, false).draw(shown, stepping);
        }
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Key key = new Key(look.metrics(), maxWidth);
        key.add(
                isTree() ? "a rule's words" : "phrase pair, by step",
                (on, x, y) -> on.fill(swatch(x, y), Role.LAYER_2.ink(0.3)));
        key.add("link", LINK);
        if (isTree()) {
            key.add("straight", (on, x, y) -> on.fill(SynchronousTrees.node(x, y, false), Role.STRAIGHT.ink()));
            key.add("inverted", (on, x, y) -> on.fill(SynchronousTrees.node(x, y, true), Role.INVERTED.ink()));
            key.add("glue", new Pen(Role.MUTED.ink(), 1.3, Pen.Dash.DOTTED));
        }
        if (derivation.steps().stream().anyMatch(step -> step.kind() == Step.Kind.UNKNOWN)
                || goal.filter(wanted -> wanted.source.size() + wanted.target.size() > 0)
                        .isPresent()) {
            key.add("no rule", (on, x, y) -> on.draw(swatch(x, y), NO_RULE));
        }
        return key.finish();
    }

    private void drawStep(Sketch sketch, WordRows rows, Placement placement, int index) {
        Step step = derivation.steps().get(index);
        Bispan span = placement.span(index);
        boolean lit = stepping && index == shown - 1;
        Role role = Role.layer((int) derivation.steps().stream()
                        .limit(index)
                        .filter(each -> each.kind() == Step.Kind.RULE)
                        .count()
                + 1);
        List<Shape> boxes = Stream.concat(
                        runs(placement.derivation.sourceWords(index), rows.source),
                        runs(placement.targetWords(index), rows.target))
                .toList();
        if (step.children().isEmpty() && span.targetLength() > 0) {
            sketch.fill(
                    rows.ribbon(span), (step.kind() == Step.Kind.UNKNOWN ? Role.MUTED : role).ink(lit ? 0.34 : 0.15));
            sketch.region(Focus.constituent(span), rows.ribbon(span));
        }
        for (Shape box : boxes) {
            if (step.kind() == Step.Kind.UNKNOWN) {
                sketch.draw(box, NO_RULE);
            } else {
                sketch.fill(box, role.ink(0.26));
            }
            if (lit) {
                sketch.draw(box, CURRENT);
            }
            sketch.region(Focus.constituent(span), box);
        }
        List<Integer> own = placement.derivation.sourceWords(index);
        IntStream.range(0, links.size())
                .filter(link -> own.contains(links.source(link)))
                .forEach(link ->
                        sketch.draw(rows.link(links.source(link), links.target(link) + placement.offset), LINK));
        if (!isTree()) {
            Lettering number = new Lettering(10.5, lit, lit ? Role.HIGHLIGHT : Role.MUTED);
            sketch.write(
                    Integer.toString(index + 1),
                    boxes.get(0).getBounds2D().getCenterX(),
                    rows.source.outside() - 10,
                    number,
                    Mark.Anchor.CENTRE);
            boxes.stream()
                    .skip(1)
                    .forEach(box -> sketch.write(
                            Integer.toString(index + 1),
                            box.getBounds2D().getCenterX(),
                            rows.target.outside() + 10,
                            number,
                            Mark.Anchor.CENTRE));
        }
    }

    /** A box around each run of neighbours among some rising positions. */
    private static Stream<Shape> runs(List<Integer> words, WordRows.Row row) {
        return words.stream()
                .filter(word -> !words.contains(word - 1))
                .map(first -> row.box(
                        first,
                        IntStream.iterate(first, word -> word + 1)
                                .filter(word -> !words.contains(word))
                                .findFirst()
                                .orElseThrow()));
    }

    private static Shape swatch(double x, double y) {
        return new RoundRectangle2D.Double(x - 10, y - 6, 20, 12, 5, 5);
    }

    private boolean isTree() {
        return derivation.kind() != DecoderKind.PHRASE;
    }
}
