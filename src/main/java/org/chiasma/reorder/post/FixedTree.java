package org.chiasma.reorder.post;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A training tree as numbers. Its nodes are in bottom-up order, so a node's right child is the node before it. */
final class FixedTree {
    /** In place of the left child of a leaf. */
    private static final int LEAF = -1;

    final int[] symbols;

    /** A lexical rule at a leaf, else a binary one. */
    private final int[] rules;

    private final int[] lefts;

    FixedTree(SwapTree tree, Productions productions) {
        List<SwapTree> parts = tree.bottomUp();
        symbols = parts.stream().mapToInt(productions::symbol).toArray();
        rules = new int[symbols.length];
        lefts = new int[symbols.length];
        IntArrayList open = new IntArrayList();
        for (int node = 0; node < symbols.length; node++) {
            int symbol = symbols[node];
            IntStream matching;
            if (parts.get(node) instanceof SwapTree.Leaf leaf) {
                lefts[node] = LEAF;
                matching = Arrays.stream(productions.writing(productions.words.id(leaf.word())))
                        .filter(rule -> productions.lexical.get(rule).tag() == symbol);
            } else {
                int right = open.popInt();
                lefts[node] = open.popInt();
                matching = Arrays.stream(productions.joining(symbols[lefts[node]], symbols[right]))
                        .filter(rule -> productions.binary.get(rule).parent() == symbol);
            }
            rules[node] = matching.findFirst().orElseThrow();
            open.push(node);
        }
    }

    int words() {
        return (symbols.length + 1) / 2;
    }

    /**
     * Inside and outside scores by node and latent state. They are scaled so that at every node the products of the two
     * are the states' posteriors, and never underflow.
     */
    final class Scores {
        final double[][] inside = new double[symbols.length][];
        final double[][] outside = new double[symbols.length][];

        /** Natural, of the tree. */
        final double logProbability;

        /** What each node's inside scores were divided by. */
        private final double[] scales = new double[symbols.length];

        Scores(LatentGrammar grammar) {
            int root = symbols.length - 1;
            double log = 0;
            for (int node = 0; node <= root; node++) {
                fillInside(grammar, node);
                log += Math.log(scales[node]);
            }
            double top = Rows.dot(inside[root], grammar.roots[symbols[root]]);
            logProbability = log + Math.log(top);
            outside[root] = Rows.scale(grammar.roots[symbols[root]].clone(), 1 / top);
            for (int node = root; node > 0; node--) {
                if (lefts[node] != LEAF) {
                    grammar.binary[rules[node]].outside(
                            unscaled(node),
                            inside[lefts[node]],
                            inside[node - 1],
                            outside[lefts[node]],
                            outside[node - 1]);
                }
            }
        }

        /** Adds the tree's expected counts, each divided by its rule's probability under {@code grammar}. */
        void gather(LatentGrammar grammar, LatentGrammar sums) {
            int root = symbols.length - 1;
            Rows.add(
                    sums.roots[symbols[root]],
                    Rows.scale(inside[root].clone(), 1 / Rows.dot(inside[root], grammar.roots[symbols[root]])));
            for (int node = 0; node <= root; node++) {
                if (lefts[node] == LEAF) {
                    Rows.add(sums.lexical[rules[node]], unscaled(node));
                } else {
                    sums.binary[rules[node]].gather(unscaled(node), inside[lefts[node]], inside[node - 1]);
                }
            }
        }

        private void fillInside(LatentGrammar grammar, int node) {
            int states = grammar.states(symbols[node]);
            if (lefts[node] == LEAF) {
                inside[node] = grammar.lexical[rules[node]].clone();
            } else {
                inside[node] = new double[states];
                grammar.binary[rules[node]].inside(inside[lefts[node]], inside[node - 1], inside[node]);
            }
            scales[node] = Rows.sum(inside[node]);
            Rows.scale(inside[node], 1 / scales[node]);
            outside[node] = new double[states];
        }

        /** The outside scores that go with the node's inside scores as they were before scaling. */
        private double[] unscaled(int node) {
            return Rows.scale(outside[node].clone(), 1 / scales[node]);
        }
    }
}
