package org.chiasma.figure.internal.metrics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.itg.Factoring;
import org.chiasma.metrics.internal.LinkShape;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/**
 * The shapes of a layer's links on some pairs.
 *
 * @param shapes one for each of {@code pairs}
 * @param factored those of the pairs that were tried against an ITG: all, or an even sample of many
 * @param beyondItg for each of those, the links that no ITG derivation holds
 */
record LayerShape(
        String name,
        Alignment alignment,
        List<Integer> pairs,
        List<LinkShape> shapes,
        List<Integer> factored,
        List<Links> beyondItg) {
    static final int MOST_FACTORED = 2000;

    /** Leaves out the pairs that the layer does not cover, and those with an empty side. */
    static LayerShape of(
            String name, Corpus corpus, Alignment alignment, List<Integer> wanted, Workers workers, Progress progress) {
        List<Integer> pairs = wanted.stream()
                .filter(pair -> alignment.covers(pair) && !corpus.hasEmptySide(pair))
                .toList();
        int sampled = Math.min(MOST_FACTORED, pairs.size());
        List<Integer> factored = IntStream.range(0, sampled)
                .mapToObj(step -> pairs.get((int) ((long) step * pairs.size() / sampled)))
                .toList();
        IntFunction<LinkShape> shape = pair -> new LinkShape(
                alignment.links(pair),
                corpus.source().length(pair),
                corpus.target().length(pair));
        IntFunction<Links> beyond = pair -> Factoring.of(
                        alignment.links(pair),
                        corpus.source().length(pair),
                        corpus.target().length(pair))
                .beyondItg();
        return new LayerShape(
                name,
                alignment,
                pairs,
                workers.map(pairs.size(), 1024, index -> shape.apply(pairs.get(index)), progress.part(0, 0.15)),
                factored,
                workers.map(sampled, 16, index -> beyond.apply(factored.get(index)), progress.part(0.15, 1)));
    }

    long sum(ToLongFunction<LinkShape> count) {
        return shapes.stream().mapToLong(count).sum();
    }

    /** The percentage of one side's words that have so many links. */
    double share(boolean inSource, int fertility) {
        return 100.0 * sum(shape -> shape.words(inSource, fertility)) / words(inSource);
    }

    long words(boolean inSource) {
        return IntStream.rangeClosed(0, LinkShape.HIGHEST_FERTILITY)
                .mapToLong(fertility -> sum(shape -> shape.words(inSource, fertility)))
                .sum();
    }

    /** The percentage of a pair's pairs of links that cross. */
    double crossing(int index) {
        return 100.0
                * shapes.get(index).crossings()
                / Math.max(1, shapes.get(index).linkPairs());
    }

    /** The percentage of the accepted factored pairs that an ITG derives whole. */
    double itgPairs(IntPredicate accepted) {
        return IntStream.range(0, factored.size())
                .filter(index -> accepted.test(factored.get(index)))
                .mapToDouble(index -> beyondItg.get(index).isEmpty() ? 100 : 0)
                .average()
                .orElse(Double.NaN);
    }

    /** The percentage of the factored pairs' links that their derivations keep. */
    double itgLinks() {
        double all = factored.stream()
                .mapToLong(pair -> alignment.links(pair).size())
                .sum();
        return 100 * (1 - beyondItg.stream().mapToLong(Links::size).sum() / all);
    }
}
