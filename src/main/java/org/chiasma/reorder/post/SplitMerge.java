package org.chiasma.reorder.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chiasma.metrics.Scores;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** Learns latent states from trees by splitting each in two, EM, and undoing the half that helps least (Petrov et al. 2006). */
final class SplitMerge {
    /** The trees are summed in this many parts at any thread count, so the sums are always the same. */
    private static final int PARTS = 4;

    private static final int SPLIT_ITERATIONS = 24;
    private static final int MERGE_ITERATIONS = 6;
    private static final double LEAST_COUNT = 1e-4;

    /** How much longer a round takes than the one before. */
    private static final double GROWTH = 2.5;

    /** The outcome of an E step; the log is natural. */
    record Expected(LatentGrammar counts, double logLikelihood) {}

    /** The states 2 * pair and 2 * pair + 1 of a symbol, with the log likelihood that merging them would lose. */
    private record Twins(int symbol, int pair, double loss) {}

    private final Productions rules;
    private final List<FixedTree> trees;
    private final Workers workers;

    SplitMerge(List<SwapTree> treebank, Workers workers, Progress progress) {
        this.rules = Productions.of(treebank);
        this.trees = workers.map(treebank.size(), 256, tree -> new FixedTree(treebank.get(tree), rules), progress);
        this.workers = workers;
    }

    /** The treebank's own PCFG, and then the grammar after each round. */
    List<LatentGrammar> train(int rounds, long seed, Progress progress) {
        SplittableRandom random = new SplittableRandom(seed);
        List<LatentGrammar> grammars = new ArrayList<>();
        grammars.add(expect(LatentGrammar.unsplit(rules), progress.part(0, 0))
                .counts()
                .normalized());
        double all = Math.pow(GROWTH, rounds) - 1;
        for (int round = 0; round < rounds; round++) {
            String name = "Splitting states, round " + (round + 1) + " of " + rounds;
            Progress part =
                    progress.part(name, (Math.pow(GROWTH, round) - 1) / all, (Math.pow(GROWTH, round + 1) - 1) / all);
            LatentGrammar split = iterate(grammars.get(round).split(random), SPLIT_ITERATIONS, part.part(0, 0.85));
            grammars.add(iterate(merge(split, part.part(0.85, 0.92)), MERGE_ITERATIONS, part.part(0.92, 1)));
        }
        return grammars;
    }

    Expected expect(LatentGrammar grammar, Progress progress) {
        List<Expected> parts = workers.map(PARTS, 1, part -> expect(grammar, part, progress), progress);
        LatentGrammar counts = parts.get(0).counts();
        parts.subList(1, PARTS).forEach(part -> counts.combine(part.counts(), Rows::add));
        counts.combine(grammar, Rows::multiply);
        return new Expected(
                counts, parts.stream().mapToDouble(Expected::logLikelihood).sum());
    }

    private Expected expect(LatentGrammar grammar, int part, Progress progress) {
        LatentGrammar sums = grammar.zeros();
        double logLikelihood = 0;
        for (int tree = part; tree < trees.size(); tree += PARTS) {
            progress.checkCancelled();
            FixedTree.Scores scores = trees.get(tree).new Scores(grammar);
            scores.gather(grammar, sums);
            logLikelihood += scores.logProbability;
        }
        return new Expected(sums, logLikelihood);
    }

    private LatentGrammar iterate(LatentGrammar start, int iterations, Progress progress) {
        long words = trees.stream().mapToLong(FixedTree::words).sum();
        LatentGrammar grammar = start;
        for (int iteration = 0; iteration < iterations; iteration++) {
            Expected expected =
                    expect(grammar, progress.part(iteration / (double) iterations, (iteration + 1.0) / iterations));
            progress.plot("Latent grammar", expected.logLikelihood() / words);
            grammar = expected.counts().pruned(LEAST_COUNT).normalized().smoothed();
        }
        return grammar;
    }

    private LatentGrammar merge(LatentGrammar grammar, Progress progress) {
        LatentGrammar counts = expect(grammar, progress.part(0, 0.5)).counts();
        double[][] frequencies = counts.totals();
        List<double[][]> parts =
                workers.map(PARTS, 1, part -> losses(grammar, frequencies, part, progress), progress.part(0.5, 1));
        List<Twins> twins = new ArrayList<>();
        for (int symbol = 0; symbol < frequencies.length; symbol++) {
            for (int pair = 0; pair < grammar.states(symbol) / 2; pair++) {
                double loss = 0;
                for (double[][] part : parts) {
                    loss += part[symbol][pair];
                }
                twins.add(new Twins(symbol, pair, loss));
            }
        }
        twins.sort(Comparator.comparingDouble(Twins::loss));
        int[][] states = new int[frequencies.length][];
        Arrays.setAll(
                states, symbol -> IntStream.range(0, grammar.states(symbol)).toArray());
        for (Twins merged : twins.subList(0, twins.size() / 2)) {
            for (int state = 2 * merged.pair() + 1; state < states[merged.symbol()].length; state++) {
                states[merged.symbol()][state]--;
            }
        }
        return counts.merged(states).normalized().smoothed();
    }

    /** By symbol and pair: the paper's estimate, which merges the pair at one node at a time. */
    private double[][] losses(LatentGrammar grammar, double[][] frequencies, int part, Progress progress) {
        double[][] losses = new double[frequencies.length][];
        Arrays.setAll(losses, symbol -> new double[grammar.states(symbol) / 2]);
        for (int index = part; index < trees.size(); index += PARTS) {
            progress.checkCancelled();
            FixedTree tree = trees.get(index);
            FixedTree.Scores scores = tree.new Scores(grammar);
            for (int node = 0; node < tree.symbols.length; node++) {
                int symbol = tree.symbols[node];
                addLosses(scores.inside[node], scores.outside[node], frequencies[symbol], losses[symbol]);
            }
        }
        return losses;
    }

    private static void addLosses(double[] inside, double[] outside, double[] frequencies, double[] losses) {
        for (int pair = 0; pair < losses.length; pair++) {
            int first = 2 * pair;
            int second = first + 1;
            double share = frequencies[first] / Math.max(Double.MIN_NORMAL, frequencies[first] + frequencies[second]);
            double apart = inside[first] * outside[first] + inside[second] * outside[second];
            double together =
                    (share * inside[first] + (1 - share) * inside[second]) * (outside[first] + outside[second]);
            losses[pair] -= Math.log(Math.max(Double.MIN_NORMAL, 1 - apart + together));
        }
    }
}
