package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.chart.BarChart;
import org.chiasma.figure.chart.Datum;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.metrics.internal.Buckets;
import org.chiasma.metrics.internal.NgramMatches;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;

/** The compared systems' words, matched with the references' and summed by frequency. */
final class WordBuckets {
    private final TranslationStudy study;
    private final Buckets buckets;

    /** By system, then sentence, then bucket. */
    private final List<List<List<NgramMatches>>> matches = new ArrayList<>();

    /** By bucket; each word is a phrase of one. */
    private final List<Set<List<String>>> words;

    WordBuckets(TranslationStudy study, Buckets buckets, ToIntFunction<String> frequency, Progress progress) {
        this.study = study;
        this.buckets = buckets;
        this.words = Stream.<Set<List<String>>>generate(HashSet::new)
                .limit(buckets.size())
                .toList();
        for (String system : study.compared()) {
            List<List<NgramMatches>> own = new ArrayList<>();
            for (List<String> output : study.systems().words(system, progress)) {
                progress.checkCancelled();
                List<NgramMatches> sums = new ArrayList<>(Collections.nCopies(buckets.size(), NgramMatches.NONE));
                NgramMatches.of(output, study.systems().referenceWords(own.size()), 1)
                        .forEach((word, counts) -> {
                            int bucket = buckets.of(frequency.applyAsInt(word.get(0)));
                            sums.set(bucket, sums.get(bucket).plus(counts));
                            words.get(bucket).add(word);
                        });
                own.add(sums);
            }
            matches.add(own);
        }
    }

    /** Leaves out the buckets in which no system has a score. */
    Card card(String name, ToDoubleFunction<NgramMatches> score, String note) {
        List<Integer> used = IntStream.range(0, buckets.size())
                .filter(bucket -> IntStream.range(0, matches.size())
                        .anyMatch(system -> !Double.isNaN(score.applyAsDouble(sum(system, bucket)))))
                .boxed()
                .toList();
        BarCharts.Bars bars = (system, place) -> {
            NgramMatches sum = sum(system, used.get(place));
            return BarChart.Bar.of(
                    100 * score.applyAsDouble(sum),
                    Wording.count(sum.wanted(), "word") + " wanted, " + Numbers.fixed(sum.produced(), 0) + " produced, "
                            + Numbers.fixed(sum.matched(), 0) + " matched\nF1: " + Numbers.fixed(100 * sum.f1(), 1));
        };
        return Card.of(
                name + "-by-frequency",
                "Word " + name + " by frequency",
                note,
                BarCharts.grouped(
                        "frequency",
                        name,
                        used.stream().map(buckets.names()::get).toList(),
                        1,
                        study.compared(),
                        bars),
                datum -> evidence(new Datum(datum.series(), used.get(datum.item())), score));
    }

    private NgramMatches sum(int system, int bucket) {
        return matches.get(system).stream()
                .map(sentence -> sentence.get(bucket))
                .reduce(NgramMatches.NONE, NgramMatches::plus);
    }

    private Evidence evidence(Datum datum, ToDoubleFunction<NgramMatches> score) {
        String system = study.compared().get(datum.series());
        return Evidence.ranked(
                        system + ", words of frequency " + buckets.names().get(datum.item())
                                + ": the most errors first",
                        study.ledBy(system),
                        study.systems().bed().pairs(),
                        index -> {
                            NgramMatches own =
                                    matches.get(datum.series()).get(index).get(datum.item());
                            return Double.isNaN(score.applyAsDouble(own))
                                    ? Double.NaN
                                    : own.missed() + own.unconfirmed();
                        })
                .marking(words.get(datum.item()));
    }
}
