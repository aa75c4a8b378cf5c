package org.chiasma.figure.syntax;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.reorder.KendallTau;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Step;
import org.chiasma.reorder.Token;
import org.chiasma.syntax.BinaryTree;

/**
 * A parse over its sentence, the sentence on its way into the new order, and the translation, joined by lines. Its size is
 * the same at every step.
 *
 * @param chunked whether the arcs join bunsetsu rather than words
 * @param position the number of steps done; a fraction is a step under way
 * @param pointsOut whether the step under way, or else the last one done, is marked
 */
public record FlatteningDrawing(
        Example example, Reordering reordering, TreeForm form, boolean chunked, double position, boolean pointsOut)
        implements Drawing {
    private static final Pen THREAD = new Pen(Role.STRAIGHT.ink(0.42), 1.1);
    private static final Pen ACTIVE_THREAD = new Pen(Motifs.MOVED.ink(), 1.6);
    private static final Pen STRUCK = new Pen(Role.SPURIOUS.ink(), 1.4);

    public FlatteningDrawing {
        position = Math.max(0, Math.min(reordering.steps().size(), position));
        form = form == TreeForm.PHRASES && reordering.phrases() == null ? TreeForm.ARCS : form;
    }

    /** The drawing after the last step. */
    public static FlatteningDrawing finished(Example example, Reordering reordering, TreeForm form, boolean chunked) {
        return new FlatteningDrawing(
                example, reordering, form, chunked, reordering.steps().size(), false);
    }

    /** The step that is marked. */
    public Optional<Step> step() {
        return active() < 0 ? Optional.empty() : Optional.of(reordering.steps().get(active()));
    }

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        ParsedRow row = new ParsedRow(example, chunked && form != TreeForm.PHRASES);
        Setting setting = Setting.fitting(
                look,
                trial -> Math.max(
                        MovingRow.widest(reordering, trial, row.slots(trial, form)),
                        Setting.sum(trial.slots(example.translation()))));
        double[] slots = row.slots(setting, form);
        double[] xs = setting.centres(slots, reordering.input());
        double top = row.height(setting) + 2;
        double height = setting.height(Stream.concat(reordering.input().stream(), reordering.words().stream())
                .toList());
        double y = top + setting.band() + height / 2;
        MovingRow moving = new MovingRow(reordering, position, setting, slots, y);
        sketch.reserve(new Rectangle2D.Double(
                -setting.gutter(), -2, setting.gutter() + setting.width() + 2, y + height / 2 + 20));

        drawParse(sketch, setting, row, xs);
        row.drawWords(sketch, setting, xs, this::roleOf);
        Map<Integer, Point2D> feet = new HashMap<>();
        moving.places().forEach((token, at) -> {
            if (!token.added()) {
                Pen pen = roleOf(token.position()) == Motifs.MOVED ? ACTIVE_THREAD : THREAD;
                sketch.draw(LinkBand.curve(xs[token.position()], top, at.getX(), at.getY() - height / 2 - 2), pen);
                feet.put(token.position(), new Point2D.Double(at.getX(), at.getY() + height / 2));
            }
        });
        IntStream.range(0, xs.length)
                .filter(word -> !feet.containsKey(word))
                .forEach(word -> strike(sketch, xs[word], top + 7));
        if (!example.translation().isEmpty()) {
            LinkBand.draw(
                    sketch,
                    setting,
                    example,
                    moving.order(),
                    word -> requireNonNull(feet.get(word)),
                    y + height / 2,
                    setting.band());
        }
        moving.places().forEach((token, at) -> drawTile(sketch, setting, token, at, height));
        Motifs.caption(
                sketch, setting, "original", KendallTau.of(example.links()), setting.height(reordering.input()) / 2);
        Motifs.caption(sketch, setting, "reordered", KendallTau.after(moving.order(), example.links()), y);
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Key key = new Key(look.metrics(), maxWidth);
        if (form == TreeForm.PHRASES) {
            PhraseLayout.explain(key);
        }
        LinkBand.explain(key, example.links());
        if (pointsOut) {
            key.add("the rule's words", Motifs.tile(Motifs.MOVED)).add("placed by", Motifs.tile(Motifs.LANDMARK));
        }
        if (!reordering.added().isEmpty()) {
            key.add("added", Motifs.tile(Motifs.ADDED));
        }
        if (!reordering.dropped().isEmpty()) {
            key.add("dropped", FlatteningDrawing::strike);
        }
        return key.finish();
    }

    private int active() {
        return pointsOut ? (int) Math.ceil(position) - 1 : -1;
    }

    private void drawParse(Sketch sketch, Setting setting, ParsedRow row, double[] xs) {
        BinaryTree phrases = reordering.phrases();
        if (form == TreeForm.PHRASES && phrases != null) {
            new PhraseLayout(sketch, setting, xs, reordering.steps(), active()).draw(phrases);
        } else {
            row.drawTree(sketch, setting, xs, form, row.arcs(this::penOf));
        }
    }

    /** An arc is marked if it joins the step's words to their landmark. */
    private Pen penOf(int dependent, int head) {
        boolean joins = head >= 0
                && roleOf(dependent) != Role.GRID
                && roleOf(head) != Role.GRID
                && roleOf(dependent) != roleOf(head);
        return joins ? Motifs.ACTIVE_ARC : Motifs.ARC;
    }

    private Role roleOf(int word) {
        return step().map(step -> step.words().contains(word)
                        ? Motifs.MOVED
                        : step.landmark().contains(word) ? Motifs.LANDMARK : Role.GRID)
                .orElse(Role.GRID);
    }

    private void drawTile(Sketch sketch, Setting setting, Token token, Point2D at, double height) {
        if (token.added()) {
            setting.tile(sketch, token.word(), at.getX(), at.getY(), height, Motifs.ADDED);
        } else {
            sketch.region(
                    example.focusOn(token.position()),
                    setting.tile(sketch, token.word(), at.getX(), at.getY(), height, roleOf(token.position())));
        }
    }

    private static void strike(Sketch sketch, double x, double y) {
        sketch.line(x - 3.5, y - 3.5, x + 3.5, y + 3.5, STRUCK);
        sketch.line(x - 3.5, y + 3.5, x + 3.5, y - 3.5, STRUCK);
    }
}
