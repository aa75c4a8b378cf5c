package org.chiasma.figure.internal.metrics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.figure.internal.report.Chapter;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Exhibit;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.metrics.Resampling;
import org.chiasma.metrics.internal.JudgedLinks;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a corpus and what they are scored against.
 *
 * @param gold null if there is none
 * @param layers all but the gold, for the tables
 * @param charted up to four of them, in the order of their colours
 * @param caveats why scores against this gold are not to be taken at face value
 * @param measure the score by which the charts and tests go
 * @param goldPairsOnly whether what needs no gold is nevertheless worked out on the gold's pairs alone
 */
public record AlignmentStudy(
        Corpus corpus,
        @Nullable AlignedLayer gold,
        List<AlignedLayer> layers,
        List<AlignedLayer> charted,
        List<String> caveats,
        LinkMeasure measure,
        boolean goldPairsOnly,
        Resampling resampling) {

    /** A study by AER that charts the first four layers. */
    public static AlignmentStudy of(
            Corpus corpus,
            @Nullable AlignedLayer gold,
            List<AlignedLayer> layers,
            List<String> caveats,
            Resampling resampling) {
        List<AlignedLayer> charted =
                layers.stream().limit(Comparison.MAX_LAYERS).toList();
        return new AlignmentStudy(corpus, gold, layers, charted, caveats, LinkMeasure.AER, false, resampling);
    }

    public boolean hasPages() {
        return AlignmentPage.SHAPE.lack(this).isEmpty();
    }

    /** Every page that has something to show. */
    public Chapter chapter(Workers workers, Progress progress) throws IOException {
        List<AlignmentPage> possible = Arrays.stream(AlignmentPage.values())
                .filter(page -> page.lack(this).isEmpty())
                .toList();
        List<Page> pages = new ArrayList<>();
        for (AlignmentPage page : possible) {
            double share = 1.0 / possible.size();
            pages.add(page.of(
                    this, workers, progress.part(page.title(), pages.size() * share, (pages.size() + 1) * share)));
        }
        String against =
                gold == null ? "no gold" : Wording.count(goldPairs().size(), "gold pair") + " (" + gold.name() + ")";
        return new Chapter(
                "Alignments",
                Wording.count(layers.size(), "layer") + ", " + Wording.count(corpus.size(), "pair") + ", " + against,
                pages,
                this::exhibit);
    }

    /** The caveats, and which layers lack some of the gold's pairs. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>(caveats);
        List<Integer> pairs = goldPairs();
        for (AlignedLayer layer : layers) {
            long lacking = pairs.stream()
                    .filter(pair -> !layer.alignment().covers(pair))
                    .count();
            if (lacking > 0) {
                remarks.add(layer.name() + " lacks " + lacking + " of the gold pairs, which count as having no links.");
            }
        }
        return remarks;
    }

    /** Ascending. */
    List<Integer> goldPairs() {
        Alignment truth = truth();
        return IntStream.range(0, Math.min(corpus.size(), truth.size()))
                .filter(truth::covers)
                .boxed()
                .toList();
    }

    Alignment truth() {
        return gold == null ? Alignment.EMPTY : gold.alignment();
    }

    JudgedLinks judged(AlignedLayer layer, int pair) {
        return new JudgedLinks(truth().links(pair), layer.alignment().links(pair));
    }

    Standings standings(LinkMeasure by, Progress progress) {
        List<Integer> pairs = goldPairs();
        List<Standings.Result> results = new ArrayList<>();
        for (AlignedLayer layer : layers) {
            List<LinkCounts> counts =
                    pairs.stream().map(pair -> judged(layer, pair).counts()).toList();
            Progress part =
                    progress.part(results.size() / (double) layers.size(), (results.size() + 1.0) / layers.size());
            results.add(new Standings.Result(
                    layer.name(), by.bootstrap(counts, resampling, part), index -> by.of(counts.get(index))));
        }
        return new Standings(by.measure(), pairs, results);
    }

    /** The gold pairs that have any of some links, those with most first, each with the first in focus. */
    Evidence pairsWith(String title, AlignedLayer layer, IntFunction<Links> links) {
        List<Integer> pairs = goldPairs();
        return Evidence.ranked(title, List.of(layer.name()), pairs, index -> {
                    int count = links.apply(pairs.get(index)).size();
                    return count == 0 ? Double.NaN : count;
                })
                .focusing(pair -> first(links.apply(pair)));
    }

    Evidence worstOf(AlignedLayer layer) {
        List<Integer> pairs = goldPairs();
        return Evidence.ranked(
                layer.name() + ": the worst AER first",
                List.of(layer.name()),
                pairs,
                index -> judged(layer, pairs.get(index)).counts().aer());
    }

    static Focus first(Links links) {
        return links.isEmpty() ? Focus.NONE : Focus.cell(links.source(0), links.target(0));
    }

    private Exhibit exhibit(Evidence.Case shown) {
        int pair = shown.pair();
        boolean scored = truth().covers(pair);
        List<Exhibit.Matrix> matrices = new ArrayList<>();
        for (String name : shown.subjects()) {
            Stream.concat(layers.stream(), Stream.ofNullable(gold))
                    .filter(layer -> layer.name().equals(name))
                    .findFirst()
                    .ifPresent(layer -> matrices.add(new Exhibit.Matrix(
                            name
                                    + (scored
                                            ? ", AER "
                                                    + Numbers.fixed(
                                                            LinkMeasure.AER.of(judged(layer, pair)
                                                                    .counts()),
                                                            1)
                                            : ""),
                            layer.alignment().links(pair))));
        }
        return new Exhibit.Matrices(corpus.pair(pair), scored ? truth().links(pair) : null, matrices);
    }
}
