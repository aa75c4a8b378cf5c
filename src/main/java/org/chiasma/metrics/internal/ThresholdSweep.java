package org.chiasma.metrics.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** The counts that each gold pair would have if every link were kept whose posterior reaches a threshold. */
public final class ThresholdSweep {
    /** Ascending. */
    public static final List<Double> THRESHOLDS =
            List.of(0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99);

    /** By pair and then by threshold. */
    private final List<List<LinkCounts>> counts;

    private ThresholdSweep(List<List<LinkCounts>> counts) {
        this.counts = counts;
    }

    /** Asks for the posteriors of each of {@code pairs} that has words on both sides, from several threads. */
    public static ThresholdSweep of(
            Corpus corpus,
            Alignment gold,
            List<Integer> pairs,
            IntFunction<Explanation> posteriors,
            Workers workers,
            Progress progress) {
        return new ThresholdSweep(
                workers.map(pairs.size(), 4, index -> sweep(corpus, gold, pairs.get(index), posteriors), progress));
    }

    /** The counts of the pair at a place in the list, at a place in {@link #THRESHOLDS}. */
    public LinkCounts counts(int index, int threshold) {
        return counts.get(index).get(threshold);
    }

    /** The sum over all pairs. */
    public LinkCounts counts(int threshold) {
        return counts.stream().map(pair -> pair.get(threshold)).reduce(LinkCounts.ZERO, LinkCounts::plus);
    }

    private static List<LinkCounts> sweep(
            Corpus corpus, Alignment gold, int pair, IntFunction<Explanation> posteriors) {
        List<Links.Builder> kept =
                Stream.generate(Links.Builder::new).limit(THRESHOLDS.size()).toList();
        if (!corpus.hasEmptySide(pair)) {
            Explanation explanation = posteriors.apply(pair);
            for (int source = 0; source < corpus.source().length(pair); source++) {
                for (int target = 0; target < corpus.target().length(pair); target++) {
                    double posterior = explanation.posterior(source, target);
                    for (int step = 0; step < kept.size() && posterior >= THRESHOLDS.get(step); step++) {
                        kept.get(step).add(source, target);
                    }
                }
            }
        }
        return kept.stream()
                .map(links -> LinkCounts.of(gold.links(pair), links.build()))
                .toList();
    }
}
