package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.BarChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.metrics.internal.Buckets;
import org.chiasma.metrics.internal.JudgedLinks;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;

/** The layers' errors, sorted into buckets by what their links join. */
final class LinkErrorCards {
    private static final Buckets FREQUENCIES = Buckets.ofCounts(1, 2, 5, 20, 100, 1000);
    private static final Buckets DISTANCES = Buckets.ofPercentages(0, 5, 10, 20, 30, 50);

    /** A number that a link has. */
    @FunctionalInterface
    private interface Trait {
        double of(int pair, int source, int target);
    }

    private record Axis(String id, String name, String label, String note, Buckets buckets, Trait trait) {}

    private final AlignmentStudy study;
    private final Corpus corpus;
    private final List<Integer> pairs;

    LinkErrorCards(AlignmentStudy study) {
        this.study = study;
        this.corpus = study.corpus();
        this.pairs = study.goldPairs();
    }

    List<Card> all(Progress progress) {
        int[] sourceCounts = frequencies(corpus.source());
        int[] targetCounts = frequencies(corpus.target());
        Axis frequency = new Axis(
                "by-frequency",
                "word frequency",
                "frequency of the rarer word",
                "A link goes by how often the rarer of its two words occurs in the corpus.",
                FREQUENCIES,
                (pair, source, target) -> Math.min(
                        sourceCounts[corpus.source().id(pair, source)],
                        targetCounts[corpus.target().id(pair, target)]));
        Axis length = new Axis(
                "by-length",
                "sentence length",
                "source words",
                "A pair goes by the length of its source. Whiskers are 95% intervals.",
                Buckets.ofLengths(pairs.stream().mapToInt(corpus.source()::length)),
                (pair, source, target) -> corpus.source().length(pair));
        Axis distance = new Axis(
                "by-distance",
                "distance from the diagonal",
                "distance (% of the sentence)",
                "A link goes by how far apart its words lie, each as a share of its sentence.",
                DISTANCES,
                (pair, source, target) -> 100
                        * Math.abs((source + 0.5) / corpus.source().length(pair)
                                - (target + 0.5) / corpus.target().length(pair)));
        return List.of(
                card(frequency, progress.part(0, 0.33)),
                card(length, progress.part(0.33, 0.66)),
                card(distance, progress.part(0.66, 1)),
                faults());
    }

    private Card card(Axis axis, Progress progress) {
        List<AlignedLayer> layers = study.charted();
        List<BarChart.Series> series = new ArrayList<>();
        double share = 1.0 / (layers.size() * axis.buckets().size());
        for (AlignedLayer layer : layers) {
            List<BarChart.Bar> bars = new ArrayList<>();
            for (int bucket = 0; bucket < axis.buckets().size(); bucket++) {
                int done = series.size() * axis.buckets().size() + bucket;
                bars.add(bar(axis, layer, bucket, progress.part(done * share, (done + 1) * share)));
            }
            series.add(new BarChart.Series(layer.name(), Role.layer(series.size()), bars));
        }
        String measure = study.measure().title();
        return Card.of(
                axis.id(),
                measure + " by " + axis.name(),
                axis.note(),
                new BarChart(axis.label(), measure, axis.buckets().names(), series, BarChart.Form.COLUMNS, 1),
                datum -> evidence(axis, layers.get(datum.series()), datum.item()));
    }

    private BarChart.Bar bar(Axis axis, AlignedLayer layer, int bucket, Progress progress) {
        List<LinkCounts> counts = pairs.stream()
                .map(pair -> within(axis, layer, bucket, pair).counts())
                .filter(LinkMeasure.AER::isDefined)
                .toList();
        LinkCounts sum = counts.stream().reduce(LinkCounts.ZERO, LinkCounts::plus);
        if (!study.measure().isDefined(sum)) {
            return BarChart.Bar.of(Double.NaN);
        }
        return StandingsCards.bar(
                study.measure().bootstrap(counts, study.resampling(), progress),
                Numbers.fixed((double) (sum.sure() - sum.sureFound()), 0) + " missed of "
                        + Wording.count(sum.sure(), "sure link")
                        + "\n" + Numbers.fixed((double) (sum.predicted() - sum.possibleFound()), 0) + " spurious of "
                        + Wording.count(sum.predicted(), "link"));
    }

    private Evidence evidence(Axis axis, AlignedLayer layer, int bucket) {
        return Evidence.ranked(
                        layer.name() + ", " + axis.label() + " "
                                + axis.buckets().names().get(bucket) + ": the most errors there first",
                        List.of(layer.name()),
                        pairs,
                        index -> {
                            JudgedLinks links = within(axis, layer, bucket, pairs.get(index));
                            return LinkMeasure.AER.isDefined(links.counts())
                                    ? links.errors().size()
                                    : Double.NaN;
                        })
                .focusing(pair ->
                        AlignmentStudy.first(within(axis, layer, bucket, pair).errors()));
    }

    private JudgedLinks within(Axis axis, AlignedLayer layer, int bucket, int pair) {
        return study.judged(layer, pair)
                .where((source, target) -> axis.buckets().of(axis.trait().of(pair, source, target)) == bucket);
    }

    private Card faults() {
        List<JudgedLinks.Fault> faults = List.of(JudgedLinks.Fault.values());
        List<BarChart.Series> series = new ArrayList<>();
        for (AlignedLayer layer : study.charted()) {
            series.add(new BarChart.Series(
                    layer.name(),
                    Role.layer(series.size()),
                    faults.stream()
                            .map(fault -> BarChart.Bar.of(pairs.stream()
                                    .mapToInt(pair -> study.judged(layer, pair)
                                            .errors(fault)
                                            .size())
                                    .sum()))
                            .toList()));
        }
        return Card.of(
                "by-kind",
                "Errors by kind",
                "Every missed sure link and every spurious link is counted once.",
                new BarChart(
                        "",
                        "links",
                        faults.stream().map(LinkErrorCards::nameOf).toList(),
                        series,
                        BarChart.Form.ROWS,
                        0),
                datum -> {
                    AlignedLayer layer = study.charted().get(datum.series());
                    JudgedLinks.Fault fault = faults.get(datum.item());
                    return study.pairsWith(
                            layer.name() + ", " + nameOf(fault).replace(":", ",") + ": the most first",
                            layer,
                            pair -> study.judged(layer, pair).errors(fault));
                });
    }

    private static String nameOf(JudgedLinks.Fault fault) {
        return switch (fault) {
            case LEFT_UNLINKED -> "missed: word left unlinked";
            case LINKED_ELSEWHERE -> "missed: linked elsewhere";
            case UNTRANSLATED_WORD -> "spurious: no gold for word";
            case OFF_BY_ONE -> "spurious: off by one";
            case WRONG_WORD -> "spurious: wrong word";
        };
    }

    /** By word id. */
    private static int[] frequencies(Sentences side) {
        int[] counts = new int[side.vocabulary().size()];
        for (int sentence = 0; sentence < side.size(); sentence++) {
            for (int position = 0; position < side.length(sentence); position++) {
                counts[side.id(sentence, position)]++;
            }
        }
        return counts;
    }
}
