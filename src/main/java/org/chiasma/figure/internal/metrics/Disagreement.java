package org.chiasma.figure.internal.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.task.Progress;

/**
 * Where BLEU and RIBES disagree on one system's sentences. Their scales differ, so a sentence's disagreement is the gap
 * between its percentile ranks under the two. An output of fewer than four words has no 4-gram and hardly an order, so
 * it is ranked last however large its gap.
 */
public final class Disagreement {
    private static final int LISTED = 10;
    private static final int SHORTEST = 4;

    /**
     * One sentence.
     *
     * @param words of the output, as RIBES counts them
     * @param gap its percentile under RIBES minus that under BLEU, from -100 to 100
     */
    public record Item(int pair, String output, int words, double bleu, double ribes, double gap) {}

    private final TranslationStudy study;

    /** In the order of the test bed. */
    private final List<Item> items;

    private Disagreement(TranslationStudy study, List<Item> items) {
        this.study = study;
        this.items = items;
    }

    /** For the first of the compared systems. */
    public static Disagreement of(TranslationStudy study, Progress progress) {
        ScoredSystems systems = study.systems();
        double[] bleu = systems.scores(systems.options().bleu(), study.first(), progress.part(0, 0.5))
                .sentences();
        double[] ribes = systems.scores(systems.options().ribes(), study.first(), progress.part(0.5, 1))
                .sentences();
        List<String> outputs = systems.bed().output(study.first());
        double[] bleuRanks = percentiles(bleu);
        double[] ribesRanks = percentiles(ribes);
        return new Disagreement(
                study,
                IntStream.range(0, bleu.length)
                        .mapToObj(index -> new Item(
                                systems.bed().pairs().get(index),
                                outputs.get(index),
                                systems.options()
                                        .ribes()
                                        .words()
                                        .of(outputs.get(index))
                                        .size(),
                                bleu[index],
                                ribes[index],
                                ribesRanks[index] - bleuRanks[index]))
                        .toList());
    }

    /** All sentences, those on which RIBES is furthest above BLEU first if {@code ribesAhead}, and else below. */
    public List<Item> ranked(boolean ribesAhead) {
        return items.stream()
                .sorted(Comparator.comparing((Item item) -> item.words() < SHORTEST)
                        .thenComparingDouble(item -> ribesAhead ? -item.gap() : item.gap()))
                .toList();
    }

    /** Explains the sentence of a pair that the test bed has. */
    public SentenceOrder explain(int pair) {
        TestBed bed = study.systems().bed();
        int index = bed.indexOf(pair);
        MetricOptions options = study.systems().options();
        String output = items.get(index).output();
        List<String> references = bed.references().get(index);
        return new SentenceOrder(
                pair,
                study.first(),
                options.ribes().explain(output, references),
                options.bleu().explain(output, references));
    }

    public Card scatter() {
        return new SentenceScatter(
                        study.systems().bed().pairs(),
                        index -> items.get(index).bleu(),
                        index -> items.get(index).ribes())
                .card(
                        "bleu-ribes",
                        "RIBES against BLEU",
                        "Each point is a sentence of " + study.first() + ".",
                        SentenceScatter.axes("BLEU", "RIBES", ScatterChart.Guide.NONE),
                        List.of(study.first()));
    }

    /** The first {@code count} sentences of {@link #ranked}. */
    public Card list(boolean ribesAhead, int count) {
        String title = ribesAhead ? "High RIBES, low BLEU" : "High BLEU, low RIBES";
        List<List<Entry>> rows = new ArrayList<>();
        for (Item item : ranked(ribesAhead).stream().limit(count).toList()) {
            Supplier<Evidence> evidence =
                    () -> Evidence.ranked(title, List.of(study.first()), List.of(item.pair()), index -> 0);
            rows.add(Stream.of(
                            Entry.number(item.pair() + 1, 0).in(Grid.Tone.MUTED),
                            Entry.text(item.output()),
                            Entry.number(item.bleu(), 2),
                            Entry.number(item.ribes(), 4),
                            Entry.number(item.gap(), 0))
                    .map(entry -> entry.opening(evidence))
                    .toList());
        }
        List<Column> columns = List.of(
                Column.number("Sentence"),
                Column.text(study.first()),
                Column.number("BLEU"),
                Column.number("RIBES"),
                Column.number("Gap"));
        return Card.of(
                        ribesAhead ? "ribes-ahead" : "bleu-ahead",
                        title,
                        "The gap is the sentence's percentile under RIBES minus that under BLEU. Outputs under four words come last.",
                        new Grid(columns, rows))
                .widened();
    }

    /** Both lists, each with its first sentence explained. */
    List<Card> cards() {
        List<Card> cards = new ArrayList<>(List.of(scatter().widened()));
        for (boolean ribesAhead : new boolean[] {false, true}) {
            cards.add(list(ribesAhead, LISTED));
            cards.addAll(explain(ranked(ribesAhead).get(0).pair())
                    .cards(study.systems().options()));
        }
        return cards;
    }

    /** The percentage of values below each, with half of those that equal it. */
    private static double[] percentiles(double[] values) {
        NavigableMap<Double, Double> counts = new TreeMap<>();
        Arrays.stream(values).forEach(value -> counts.merge(value, 1.0, Double::sum));
        Map<Double, Double> ranks = new HashMap<>();
        double below = 0;
        for (Map.Entry<Double, Double> tie : counts.entrySet()) {
            ranks.put(tie.getKey(), 100 * (below + tie.getValue() / 2) / values.length);
            below += tie.getValue();
        }
        return Arrays.stream(values)
                .map(value -> requireNonNull(ranks.get(value)))
                .toArray();
    }
}
