package org.chiasma.project.training;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/**
 * A corpus cut into three by pair numbers, for want of a dev set and a test set. Each of those gets a tenth of the pairs,
 * and at most 500, spread evenly.
 */
public record HoldOut(List<Integer> training, List<Integer> dev, List<Integer> test) {
    private static final int SHARE = 10;
    private static final int MOST = 500;

    public static HoldOut of(int pairs) throws InputException {
        return ifEnough(pairs)
                .orElseThrow(() -> new InputException(
                        "",
                        0,
                        "With " + Wording.count(pairs, "pair") + ", none can be held out.",
                        "At least " + SHARE + " are needed, and thousands for a useful system."));
    }

    static Optional<HoldOut> ifEnough(int pairs) {
        if (pairs < SHARE) {
            return Optional.empty();
        }
        int count = Math.min(MOST, pairs / SHARE);
        int stride = pairs / count;
        List<Integer> dev = IntStream.range(0, count)
                .mapToObj(each -> each * stride + stride / 2)
                .toList();
        List<Integer> test = IntStream.range(0, count)
                .mapToObj(each -> each * stride + stride - 1)
                .toList();
        Set<Integer> held = Stream.concat(dev.stream(), test.stream()).collect(Collectors.toSet());
        return Optional.of(new HoldOut(
                IntStream.range(0, pairs)
                        .boxed()
                        .filter(pair -> !held.contains(pair))
                        .toList(),
                dev,
                test));
    }

    /** The training and dev pairs of a corpus, with their part of any links for the whole. */
    public TrainingData data(Corpus whole, Optional<Alignment> links) {
        TrainingData data = TrainingData.of(part(whole, training), part(whole, dev));
        return links.map(all -> data.withLinks(new Alignment(training.stream()
                        .map(pair -> all.covers(pair) ? all.links(pair) : null)
                        .toList())))
                .orElse(data);
    }

    public static Corpus part(Corpus whole, List<Integer> pairs) {
        return Corpus.of(pairs.stream().map(whole::pair).toList());
    }
}
