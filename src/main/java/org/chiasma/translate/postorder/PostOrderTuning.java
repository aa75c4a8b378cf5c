package org.chiasma.translate.postorder;

import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.References;
import org.chiasma.metrics.Scores;
import org.chiasma.reorder.post.ArticleLattice;
import org.chiasma.reorder.post.SwapTree;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.Weights;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.tuning.Candidate;
import org.chiasma.translate.tuning.Tuner;
import org.chiasma.translate.tuning.TuningResult;

/**
 * Chooses the settings of a post-ordering on a dev set.
 *
 * @param result how the score changed from the start weights, which is its first round
 * @param unparsed how many of the dev set's best strings had no tree
 */
public record PostOrderTuning(PostOrderSettings settings, TuningResult result, int unparsed) {
    private static final double[] ARTICLE_BONUSES = {0, 0.25, 0.5, 0.75, 1, 1.25, 1.5};

    /** The bonus with which the lattice best puts back the articles of some trees. */
    public static double articleBonus(
            PostOrdering ordering, List<SwapTree> trees, Metric metric, Workers workers, Progress progress) {
        References references = References.of(
                trees.stream().map(tree -> String.join(" ", tree.english())).toList());
        double best = 0;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (double bonus : ARTICLE_BONUSES) {
            ArticleLattice lattice = new ArticleLattice(ordering.english(), bonus);
            List<String> lines = workers.map(
                    trees.size(),
                    32,
                    tree -> String.join(" ", lattice.mark(trees.get(tree)).english()),
                    progress);
            double gain = metric.scale()
                    .gain(Scores.of(metric, references, lines, workers, progress)
                            .corpus());
            if (gain > bestGain) {
                best = bonus;
                bestGain = gain;
            }
        }
        return best;
    }

    /** Translates the dev set once, and tunes all weights but the decoder's on the chains. */
    public static PostOrderTuning of(
            PostOrdering ordering,
            Decoder decoder,
            List<SentencePair> dev,
            Tuner tuner,
            Workers workers,
            Progress progress)
            throws IOException {
        List<List<Chain>> lists = workers.map(
                dev.size(),
                1,
                pair -> ordering.everyChain(decoder, dev.get(pair).source(), progress),
                progress.part("Reordering the dev set", 0, 0.8));
        BitSet fixed = new BitSet();
        fixed.set(0);
        TuningResult result = tuner.tune(
                ordering.weights().values().toArray(),
                fixed,
                References.of(dev.stream()
                        .map(pair -> String.join(" ", pair.target()))
                        .toList()),
                (weights, part) -> lists.stream()
                        .map(chains -> ranked(chains, ordering.weights().with(weights)))
                        .toList(),
                workers,
                progress.unplotted().part(0.8, 1));
        int unparsed = (int) lists.stream()
                .filter(chains -> chains.get(0).restored().unparsed())
                .count();
        return new PostOrderTuning(ordering.settings().withWeights(result.weights()), result, unparsed);
    }

    private static List<Candidate> ranked(List<Chain> chains, Weights weights) {
        return chains.stream()
                .sorted(Comparator.comparingDouble(chain -> -weights.score(chain.values())))
                .map(chain -> new Candidate(chain.text(), chain.values().toArray()))
                .toList();
    }
}
