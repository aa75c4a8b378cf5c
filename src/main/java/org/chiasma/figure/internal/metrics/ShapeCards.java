package org.chiasma.figure.internal.metrics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.BarChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.metrics.internal.Buckets;
import org.chiasma.metrics.internal.LinkShape;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;

/** What can be said of the layers without gold. The gold's sure links stand beside them where there are any. */
final class ShapeCards {
    private static final Buckets FERTILITIES = Buckets.ofCounts(0, 1, 2, 3, LinkShape.HIGHEST_FERTILITY);
    private static final Buckets CROSSINGS = new Buckets(
            List.of(0.0, Double.MIN_VALUE, 2.0, 5.0, 10.0, 20.0, 40.0),
            List.of("none", "0–2", "2–5", "5–10", "10–20", "20–40", "40+"));

    private final Corpus corpus;
    private final List<LayerShape> layers;
    private final List<Role> roles;

    private ShapeCards(Corpus corpus, List<LayerShape> layers, List<Role> roles) {
        this.corpus = corpus;
        this.layers = layers;
        this.roles = roles;
    }

    static List<Card> of(AlignmentStudy study, Workers workers, Progress progress) {
        Corpus corpus = study.corpus();
        List<Integer> goldPairs = study.goldPairs();
        List<Integer> pairs = study.goldPairsOnly() && !goldPairs.isEmpty()
                ? goldPairs
                : IntStream.range(0, corpus.size()).boxed().toList();
        List<LayerShape> layers = new ArrayList<>();
        List<Role> roles = new ArrayList<>();
        double share = 1.0 / (study.charted().size() + 1);
        for (AlignedLayer layer : study.charted()) {
            roles.add(Role.layer(layers.size()));
            layers.add(layer.shape(pairs, workers, progress.part(layers.size() * share, (layers.size() + 1) * share)));
        }
        AlignedLayer gold = study.gold();
        if (gold != null && !goldPairs.isEmpty()) {
            Alignment sure = new Alignment(IntStream.range(0, study.truth().size())
                    .mapToObj(study.truth()::links)
                    .map(links -> links.filter(links::isSure))
                    .toList());
            roles.add(Role.GOLD);
            layers.add(LayerShape.of(gold.name(), corpus, sure, goldPairs, workers, progress.part(1 - share, 1)));
        }
        ShapeCards cards = new ShapeCards(corpus, layers, roles);
        return List.of(cards.table(), cards.fertility(true), cards.fertility(false), cards.crossings(), cards.itg());
    }

    private Card table() {
        List<Column> columns = Stream.concat(
                        Stream.of(Column.text("Layer")),
                        Stream.of(
                                        "Pairs",
                                        "Links a source word",
                                        "Unaligned source %",
                                        "Unaligned target %",
                                        "Crossing %",
                                        "ITG pairs %",
                                        "ITG links %")
                                .map(Column::number))
                .toList();
        String gold = roles.contains(Role.GOLD) ? " Of the gold, only the sure links count." : "";
        return Card.of(
                        "shape",
                        "The shape of the links",
                        "Crossing: of all pairs of links in a sentence. ITG: the pairs that one derivation holds whole, and"
                                + " the links that their derivations keep." + sampling() + gold,
                        new Grid(columns, layers.stream().map(this::row).toList()))
                .widened();
    }

    private List<Entry> row(LayerShape layer) {
        Supplier<Evidence> densest = () -> Evidence.ranked(
                layer.name() + ": the most links for a source word first",
                List.of(layer.name()),
                layer.pairs(),
                index -> layer.shapes().get(index).links()
                        / (double) corpus.source().length(layer.pairs().get(index)));
        Supplier<Evidence> beyond = () -> beyondItg(layer, "", pair -> true);
        return List.of(
                Entry.text(layer.name()).opening(densest),
                Entry.number(layer.pairs().size(), 0).opening(densest),
                Entry.number(layer.sum(LinkShape::links) / (double) layer.words(true), 2)
                        .opening(densest),
                unaligned(layer, true),
                unaligned(layer, false),
                Entry.number(100.0 * layer.sum(LinkShape::crossings) / layer.sum(LinkShape::linkPairs), 1)
                        .opening(() -> crossing(layer, "", index -> true)),
                Entry.number(layer.itgPairs(pair -> true), 1).opening(beyond),
                Entry.number(layer.itgLinks(), 1).opening(beyond));
    }

    private Entry unaligned(LayerShape layer, boolean inSource) {
        double share = layer.share(inSource, 0);
        return share > 0
                ? Entry.number(share, 1).opening(() -> withFertility(layer, inSource, 0))
                : Entry.number(share, 1);
    }

    private Card fertility(boolean inSource) {
        String side = inSource ? "source" : "target";
        return Card.of(
                side + "-fertility",
                "Fertility of " + side + " words",
                "A word with 0 links is unaligned.",
                chart("links of a word", "% of words", FERTILITIES, (layer, bucket) -> layer.share(inSource, bucket)),
                datum -> withFertility(layers.get(datum.series()), inSource, datum.item()));
    }

    private Card crossings() {
        return Card.of(
                "crossings",
                "Crossings",
                "Sentence pairs by the share of their pairs of links that cross.",
                chart(
                        "crossing (%)",
                        "% of pairs",
                        CROSSINGS,
                        (layer, bucket) -> 100.0
                                * IntStream.range(0, layer.pairs().size())
                                        .filter(index -> CROSSINGS.of(layer.crossing(index)) == bucket)
                                        .count()
                                / layer.pairs().size()),
                datum -> {
                    LayerShape layer = layers.get(datum.series());
                    return crossing(
                            layer,
                            ", crossing (%) " + CROSSINGS.names().get(datum.item()),
                            index -> CROSSINGS.of(layer.crossing(index)) == datum.item());
                });
    }

    private Card itg() {
        Buckets lengths = Buckets.ofLengths(
                layers.stream().flatMap(layer -> layer.factored().stream()).mapToInt(corpus.source()::length));
        IntFunction<IntPredicate> within =
                bucket -> pair -> lengths.of(corpus.source().length(pair)) == bucket;
        return Card.of(
                "itg-coverage",
                "ITG coverage by length",
                "The pairs whose links one ITG derivation holds whole." + sampling(),
                chart("source words", "% of pairs", lengths, (layer, bucket) -> layer.itgPairs(within.apply(bucket))),
                datum -> beyondItg(
                        layers.get(datum.series()),
                        ", " + lengths.names().get(datum.item()) + " words",
                        within.apply(datum.item())));
    }

    private String sampling() {
        return layers.stream()
                        .anyMatch(
                                layer -> layer.factored().size() < layer.pairs().size())
                ? " ITG coverage is of " + Wording.count(LayerShape.MOST_FACTORED, "evenly spaced pair") + "."
                : "";
    }

    private BarChart chart(
            String label, String valueLabel, Buckets buckets, ToDoubleBiFunction<LayerShape, Integer> value) {
        List<BarChart.Series> series = new ArrayList<>();
        for (LayerShape layer : layers) {
            series.add(new BarChart.Series(
                    layer.name(),
                    roles.get(series.size()),
                    IntStream.range(0, buckets.size())
                            .mapToObj(bucket -> BarChart.Bar.of(value.applyAsDouble(layer, bucket)))
                            .toList()));
        }
        return new BarChart(label, valueLabel, buckets.names(), series, BarChart.Form.COLUMNS, 1);
    }

    private Evidence withFertility(LayerShape layer, boolean inSource, int fertility) {
        Sentences side = inSource ? corpus.source() : corpus.target();
        return Evidence.ranked(
                        layer.name() + ", " + (inSource ? "source" : "target") + " words of fertility "
                                + FERTILITIES.names().get(fertility) + ": the largest share first",
                        List.of(layer.name()),
                        layer.pairs(),
                        index -> {
                            double words = layer.shapes().get(index).words(inSource, fertility);
                            return words == 0
                                    ? Double.NaN
                                    : words / side.length(layer.pairs().get(index));
                        })
                .focusing(pair -> {
                    int word = IntArrayList.wrap(
                                    LinkShape.fertilities(layer.alignment().links(pair), inSource, side.length(pair)))
                            .indexOf(fertility);
                    return inSource ? Focus.sourceWord(word) : Focus.targetWord(word);
                });
    }

    private static Evidence crossing(LayerShape layer, String which, IntPredicate accepted) {
        return Evidence.ranked(
                layer.name() + which + ": the most crossings first",
                List.of(layer.name()),
                layer.pairs(),
                index -> accepted.test(index)
                        ? (double) layer.shapes().get(index).crossings()
                        : Double.NaN);
    }

    private static Evidence beyondItg(LayerShape layer, String which, IntPredicate accepted) {
        return Evidence.ranked(
                        layer.name() + which + ": the most links beyond an ITG first",
                        List.of(layer.name()),
                        layer.factored(),
                        index -> accepted.test(layer.factored().get(index))
                                ? layer.beyondItg().get(index).size()
                                : Double.NaN)
                .focusing(pair ->
                        AlignmentStudy.first(layer.beyondItg().get(Collections.binarySearch(layer.factored(), pair))));
    }
}
