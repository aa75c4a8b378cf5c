package org.chiasma.figure.syntax;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.reorder.KendallTau;
import org.chiasma.reorder.Origins;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Token;

/** A sentence in its original order and as each of some methods leaves it, every order linked to the translation. */
public record MethodsDrawing(Example example, List<MethodsDrawing.Entry> entries) implements Drawing {
    private static final double GAP = 15;
    private static final Pen RULE = new Pen(Role.GRID.ink(), 1);

    /** What one method made of the sentence. */
    public record Entry(String name, Reordering reordering) {}

    public MethodsDrawing {
        entries = List.copyOf(entries);
    }

    /** Reorders a parse of the example by each method. */
    public static MethodsDrawing of(Example example, Parse parse, List<Preordering> methods) {
        return new MethodsDrawing(
                example,
                methods.stream()
                        .map(method -> new Entry(method.reorderer().title(), method.reorder(parse)))
                        .toList());
    }

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        List<Entry> rows = new ArrayList<>(entries);
        rows.add(0, new Entry("original", Reordering.unchanged(example.tree().forms())));
        Setting tight = Setting.fitting(
                look,
                trial -> Stream.concat(
                                Stream.of(example.translation()),
                                rows.stream().map(row -> row.reordering().words()))
                        .mapToDouble(words -> Setting.sum(trial.slots(words)))
                        .max()
                        .orElse(0));
        Setting setting =
                new Setting(look, tight.density(), Math.max(tight.width(), Math.min(560, 1.4 * tight.width())));
        double top = 0;
        for (Entry row : rows) {
            if (top > 0) {
                sketch.line(-setting.gutter(), top - GAP, setting.width(), top - GAP, RULE);
            }
            top = draw(sketch, setting, row, top) + 2 * GAP;
        }
        sketch.reserve(new Rectangle2D.Double(-setting.gutter(), 0, setting.gutter() + setting.width(), 0));
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Key key = new Key(look.metrics(), maxWidth);
        LinkBand.explain(key, example.links());
        if (entries.stream().anyMatch(entry -> !entry.reordering().added().isEmpty())) {
            key.add("added", Motifs.tile(Motifs.ADDED));
        }
        return key.finish();
    }

    /** Returns the foot of what it draws. */
    private double draw(Sketch sketch, Setting setting, Entry row, double top) {
        List<Token> tokens = row.reordering().tokens();
        List<String> words = row.reordering().words();
        double[] xs = setting.centres(setting.slots(words), words);
        double height = setting.height(words);
        double[] byPosition = new double[example.tree().size()];
        for (int place = 0; place < xs.length; place++) {
            Token token = tokens.get(place);
            if (token.added()) {
                setting.tile(sketch, token.word(), xs[place], top + height / 2, height, Motifs.ADDED);
            } else {
                byPosition[token.position()] = xs[place];
                sketch.region(
                        example.focusOn(token.position()),
                        setting.tile(sketch, token.word(), xs[place], top + height / 2, height, Role.GRID));
            }
        }
        Origins order = row.reordering().origins();
        Motifs.caption(sketch, setting, row.name(), KendallTau.after(order, example.links()), top + height / 2);
        return example.translation().isEmpty()
                ? top + height
                : LinkBand.draw(
                        sketch,
                        setting,
                        example,
                        order,
                        word -> new Point2D.Double(byPosition[word], top + height),
                        top + height,
                        0.85 * setting.band());
    }
}
