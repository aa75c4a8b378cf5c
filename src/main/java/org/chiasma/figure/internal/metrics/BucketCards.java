package org.chiasma.figure.internal.metrics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiasma.figure.chart.BarChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.metrics.Bleu;
import org.chiasma.metrics.BleuParts;
import org.chiasma.metrics.Bootstrap;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Scores;
import org.chiasma.metrics.Statistics;
import org.chiasma.metrics.internal.Buckets;
import org.chiasma.metrics.internal.NgramMatches;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;

/** The compared systems' scores on kinds of sentences and kinds of words. */
final class BucketCards {
    private static final int ORDERS = 4;

    private static final Buckets FREQUENCIES = Buckets.ofCounts(0, 1, 2, 5, 10, 100, 1000);
    private static final Buckets LENGTH_DIFFERENCES = new Buckets(
            List.of(Double.NEGATIVE_INFINITY, -5.0, -2.0, 0.0, 1.0, 3.0, 6.0),
            List.of("≤ −6", "−5 to −3", "−2, −1", "0", "1, 2", "3 to 5", "≥ 6"));

    private final TranslationStudy study;
    private final ScoredSystems systems;
    private final List<Integer> pairs;

    BucketCards(TranslationStudy study) {
        this.study = study;
        this.systems = study.systems();
        this.pairs = systems.bed().pairs();
    }

    List<Card> all(Progress progress) {
        Card byLength = byLength(progress.part(0, 0.6));
        Progress rest = progress.part(0.6, 0.6);
        Map<String, Integer> frequencies = frequencies(rest);
        boolean other = !systems.bed().otherText().isEmpty();

        WordBuckets words = new WordBuckets(study, FREQUENCIES, word -> frequencies.getOrDefault(word, 0), rest);
        String where = other ? "the corpus' other pairs" : "the references";
        return List.of(
                byLength,
                words.card(
                        "recall",
                        NgramMatches::recall,
                        "The references' words that a system has, by their frequency in " + where + "."),
                byOrder(rest),
                words.card(
                        "precision",
                        NgramMatches::precision,
                        "A system's words that a reference has, by their frequency in " + where + "."));
    }

    Card lengthDifferences(Progress progress) {
        Map<String, int[]> surplus = new HashMap<>();
        for (String system : study.compared()) {
            List<List<String>> words = systems.words(system, progress);
            surplus.put(
                    system,
                    IntStream.range(0, pairs.size())
                            .map(index -> words.get(index).size() - length(index))
                            .toArray());
        }
        Function<String, int[]> of = system -> requireNonNull(surplus.get(system));
        return Card.of(
                "length-differences",
                "Too short or too long",
                "The output's words minus the first reference's.",
                chart(
                        "difference in words",
                        "sentences",
                        LENGTH_DIFFERENCES.names(),
                        0,
                        (system, bucket) -> BarChart.Bar.of((double) Arrays.stream(of.apply(system))
                                .filter(words -> LENGTH_DIFFERENCES.of(words) == bucket)
                                .count())),
                datum -> {
                    String system = study.compared().get(datum.series());
                    int[] words = of.apply(system);
                    return Evidence.ranked(
                            system + ", length difference "
                                    + LENGTH_DIFFERENCES.names().get(datum.item()) + ": the largest first",
                            study.ledBy(system),
                            pairs,
                            index -> LENGTH_DIFFERENCES.of(words[index]) == datum.item()
                                    ? Math.abs(words[index])
                                    : Double.NaN);
                });
    }

    private Card byLength(Progress progress) {
        Standings standings = study.standings(progress.part(0, 0.7));
        Buckets lengths = Buckets.ofLengths(IntStream.range(0, pairs.size()).map(this::length));
        Metric metric = study.metric();
        BiFunction<String, Integer, BarChart.Bar> bars = (system, bucket) -> {
            int[] members = IntStream.range(0, pairs.size())
                    .filter(index -> lengths.of(length(index)) == bucket)
                    .toArray();
            Progress rest = progress.part(0.7, 0.7);
            Statistics statistics =
                    systems.scores(metric, system, rest).statistics().select(members);
            return members.length == 0
                    ? BarChart.Bar.of(Double.NaN)
                    : StandingsCards.bar(
                            Bootstrap.of(statistics, metric::score, systems.resampling(), rest),
                            Wording.count(members.length, "sentence"));
        };
        return Card.of(
                "by-length",
                metric.title() + " by sentence length",
                "Each bucket is scored as a corpus. Whiskers are 95% intervals.",
                chart(
                        "words in the reference",
                        metric.title(),
                        lengths.names(),
                        standings.measure().fewDecimals(),
                        bars),
                datum -> {
                    List<String> led = study.ledBy(study.compared().get(datum.series()));
                    String which = lengths.names().get(datum.item()) + " words";
                    IntPredicate within = index -> lengths.of(length(index)) == datum.item();
                    return led.size() == 1
                            ? standings.worstOf(standings.named(led.get(0)), which, within)
                            : standings.leadOf(standings.named(led.get(0)), standings.named(led.get(1)), which, within);
                });
    }

    private Card byOrder(Progress progress) {
        Bleu bleu = systems.options().bleu();
        Map<String, Scores> scores = systems.scores(bleu, progress);
        Function<String, Statistics> statistics =
                system -> requireNonNull(scores.get(system)).statistics();
        BiFunction<String, Integer, BarChart.Bar> bars = (system, order) -> {
            BleuParts.Order sum =
                    bleu.parts(statistics.apply(system).sum()).orders().get(order);
            return BarChart.Bar.of(
                    100.0 * sum.matches() / sum.total(),
                    Numbers.fixed((double) sum.matches(), 0) + " of " + Wording.count(sum.total(), "n-gram"));
        };
        List<String> names =
                IntStream.rangeClosed(1, ORDERS).mapToObj(Integer::toString).toList();
        return Card.of(
                "by-order",
                "N-gram precision",
                "The four precisions that BLEU is made of.",
                chart("words in the n-gram", "precision", names, 1, bars),
                datum -> {
                    String system = study.compared().get(datum.series());
                    return Evidence.ranked(
                            system + ": the most unconfirmed " + names.get(datum.item()) + "-grams first",
                            study.ledBy(system),
                            pairs,
                            index -> {
                                BleuParts.Order own = bleu.parts(
                                                statistics.apply(system).row(index))
                                        .orders()
                                        .get(datum.item());
                                return own.total() == 0 ? Double.NaN : (double) (own.total() - own.matches());
                            });
                });
    }

    private BarChart chart(
            String label,
            String valueLabel,
            List<String> buckets,
            int decimals,
            BiFunction<String, Integer, BarChart.Bar> bars) {
        return BarCharts.grouped(
                label,
                valueLabel,
                buckets,
                decimals,
                study.compared(),
                (slot, bucket) -> bars.apply(study.compared().get(slot), bucket));
    }

    private int length(int index) {
        return systems.referenceWords(index).get(0).size();
    }

    private Map<String, Integer> frequencies(Progress progress) {
        List<String> other = systems.bed().otherText();
        Map<String, Integer> counts = new HashMap<>();
        for (int index = 0; index < (other.isEmpty() ? pairs.size() : other.size()); index++) {
            progress.checkCancelled();
            List<String> words =
                    other.isEmpty() ? systems.referenceWords(index).get(0) : systems.words(other.get(index));
            words.forEach(word -> counts.merge(word, 1, Integer::sum));
        }
        return counts;
    }
}
