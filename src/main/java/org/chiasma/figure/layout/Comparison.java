package org.chiasma.figure.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;

/**
 * Up to four alignments of one sentence pair, overlaid or side by side. With gold, a layer that has a panel to itself
 * shows its correct, missed and spurious links.
 *
 * @param gold null if no gold is shown for this pair
 */
public record Comparison(SentencePair pair, @Nullable Links gold, List<Entry> layers, boolean sideBySide)
        implements Drawing {
    /** The most layers that can be overlaid. */
    public static final int MAX_LAYERS = 4;

    /** One layer. An overlay shows the heat of the last layer that has any. */
    public record Entry(String name, Links links, @Nullable Heat heat) {}

    public Comparison {
        if (layers.size() > MAX_LAYERS) {
            throw new IllegalArgumentException("At most " + MAX_LAYERS + " layers can be compared");
        }
        layers = List.copyOf(layers);
    }

    @Override
    public Figure figure(Look look) {
        if (!isSplit()) {
            return panel(look, layers, 0);
        }
        Look stacked =
                new Look(look.form(), look.mirrorRightToLeft(), 1.1 * layers.size() * look.aspect(), look.metrics());
        List<Figure> panels = new ArrayList<>();
        for (int slot = 0; slot < layers.size(); slot++) {
            panels.add(titled(panel(stacked, List.of(layers.get(slot)), slot), layers.get(slot), look));
        }
        double gap = Math.max(22, panels.get(0).height() / 16);
        return IntStream.rangeClosed(1, panels.size())
                .boxed()
                .min(Comparator.comparingDouble(columns -> Math.max(
                        columns * panels.get(0).width() / look.aspect(),
                        Math.ceil(panels.size() / (double) columns)
                                * panels.get(0).height())))
                .map(columns -> Figure.tiled(panels, columns, gap))
                .orElseThrow();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Legend legend = new Legend(look, maxWidth);
        Stream<LinkSet> drawn = Stream.empty();
        if (!isSplit()) {
            drawn = linkSets(layers, 0).stream();
        } else if (gold != null) {
            drawn = layers.stream().flatMap(layer -> linkSets(List.of(layer), 0).stream());
        }
        Set<Symbol> listed = EnumSet.noneOf(Symbol.class);
        drawn.filter(set -> !set.links().isEmpty())
                .sorted(Comparator.comparing(set -> set.role() == Role.MISSED || set.role() == Role.SPURIOUS))
                .filter(set -> listed.add(set.symbol()))
                .forEach(legend::add);
        heated(layers).ifPresent(layer -> legend.addHeat(isSplit() ? "posterior" : "posterior of " + layer.name()));
        return legend.finish();
    }

    private boolean isSplit() {
        return sideBySide && layers.size() > 1;
    }

    private Figure panel(Look look, List<Entry> shown, int firstSlot) {
        Sketch sketch = new Sketch(look.metrics());
        Frame frame = look.frame(sketch, pair);
        heated(shown).map(Entry::heat).ifPresent(heat -> frame.shade(heat, pair));
        linkSets(shown, firstSlot).forEach(frame::draw);
        return sketch.finish();
    }

    private Optional<Entry> heated(List<Entry> shown) {
        return shown.stream()
                .filter(layer -> layer.heat() != null && Heat.suits(pair))
                .reduce((first, second) -> second);
    }

    private List<LinkSet> linkSets(List<Entry> shown, int firstSlot) {
        List<LinkSet> sets = new ArrayList<>();
        Links truth = gold;
        if (truth != null) {
            boolean outlined = heated(shown).isPresent();
            Links sure = truth.filter(truth::isSure);
            Links possible = truth.filter(link -> !truth.isSure(link));
            if (shown.isEmpty()) {
                return List.of(
                        new LinkSet("sure", sure, Symbol.BLOCK, Role.GOLD),
                        new LinkSet("possible", possible, Symbol.HOLLOW_BLOCK, Role.GOLD));
            }
            sets.add(new LinkSet("sure", sure, outlined ? Symbol.FRAME : Symbol.PLATE, Role.GOLD));
            sets.add(new LinkSet("possible", possible, outlined ? Symbol.PALE_FRAME : Symbol.PALE_PLATE, Role.GOLD));

            Links any = shown.stream().map(Entry::links).reduce(Links.NONE, Links::union);
            Links spurious = any.minus(truth);
            if (shown.size() == 1) {
                sets.add(new LinkSet("correct", any.minus(spurious), Symbol.DOT, Role.CORRECT));
                sets.add(new LinkSet("missed", sure.minus(any), Symbol.DASHED_FRAME, Role.MISSED));
                sets.add(new LinkSet("spurious", spurious, Symbol.CROSS, Role.SPURIOUS));
                return sets;
            }
            sets.add(new LinkSet("missed by all", sure.minus(any), Symbol.DASHED_FRAME, Role.MISSED));
            sets.add(new LinkSet("spurious", spurious, Symbol.FLAG, Role.SPURIOUS));
        }
        for (int slot = 0; slot < shown.size(); slot++) {
            Entry layer = shown.get(slot);
            sets.add(new LinkSet(
                    layer.name(), layer.links(), Symbol.ofLayer(slot, shown.size()), Role.layer(firstSlot + slot)));
        }
        return sets;
    }

    /** The panel under its name. The title grows with the panel, so that it stays legible when that is scaled to fit. */
    private Figure titled(Figure panel, Entry layer, Look look) {
        double size = Math.max(Lettering.WORD_SIZE, panel.width() / (look.form() == Look.Form.MATRIX ? 26 : 55));
        String score = gold == null
                ? ""
                : String.format(
                        Locale.ROOT,
                        "  ·  AER %.1f",
                        100 * LinkCounts.of(gold, layer.links()).aer());
        Sketch sketch = new Sketch(look.metrics());
        sketch.write(
                layer.name() + score,
                panel.width() / 2,
                -size,
                new Lettering(size, true, Role.TEXT),
                Mark.Anchor.CENTRE);
        sketch.place(panel, 0, 0);
        return sketch.finish();
    }
}
