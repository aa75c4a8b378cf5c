package org.chiasma.forest;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable acyclic hypergraph with reified rules (Saers and Wu 2011). Edges carry no weights: a rule is a leaf
 * node, shared by all the edges that use it, and an edge may have any number of rules and items as its tails.
 *
 * <p>Nodes and edges are numbered from 0 as they were added, and rules by whoever built the forest. That code keeps
 * what the numbers mean: spans, words, features.
 */
public final class Forest {
    private static final int NO_RULE = -1;

    private final int[] rules;
    private final int goal;

    /** The tails of edge {@code e} are {@code tails[tailStarts[e]..tailStarts[e + 1])}. */
    private final int[] tailStarts;

    private final int[] tails;

    /** The edges into node {@code n} are {@code incoming[incomingStarts[n]..incomingStarts[n + 1])}. */
    private final int[] incomingStarts;

    private final int[] incoming;
    private final int[] bottomUp;

    private Forest(Builder builder, int goal) {
        this.goal = Objects.checkIndex(goal, builder.rules.size());
        rules = builder.rules.toIntArray();
        tailStarts = builder.tailStarts.toIntArray();
        tails = builder.tails.toIntArray();
        int[] heads = builder.heads.toIntArray();
        incomingStarts = new int[rules.length + 1];
        for (int head : heads) {
            incomingStarts[head + 1]++;
        }
        for (int node = 0; node < rules.length; node++) {
            incomingStarts[node + 1] += incomingStarts[node];
        }
        incoming = new int[heads.length];
        int[] next = incomingStarts.clone();
        for (int edge = 0; edge < heads.length; edge++) {
            incoming[next[heads[edge]]++] = edge;
        }
        bottomUp = sortBelowGoal();
    }

    public int nodeCount() {
        return rules.length;
    }

    public int edgeCount() {
        return incoming.length;
    }

    public int goal() {
        return goal;
    }

    public boolean isRule(int node) {
        return rules[node] != NO_RULE;
    }

    /** The number of the rule that a node stands for, or -1 if it is an item. */
    public int rule(int node) {
        return rules[node];
    }

    /** The edges whose head is {@code node}, in the order in which they were added. */
    public int[] incoming(int node) {
        return Arrays.copyOfRange(incoming, incomingStarts[node], incomingStarts[node + 1]);
    }

    public int[] tails(int edge) {
        return Arrays.copyOfRange(tails, tailStarts[edge], tailStarts[edge + 1]);
    }

    /** The goal and the nodes below it, each after all its tails. */
    public int[] bottomUp() {
        return bottomUp.clone();
    }

    /** The sum of a value by node over the tails of an edge. */
    double sumOverTails(int edge, double[] values) {
        double sum = 0;
        for (int tail = tailStarts[edge]; tail < tailStarts[edge + 1]; tail++) {
            sum += values[tails[tail]];
        }
        return sum;
    }

    /** Depth-first search on a stack of its own. The complement of a node's number marks the return to it. */
    private int[] sortBelowGoal() {
        boolean[] entered = new boolean[rules.length];
        boolean[] finished = new boolean[rules.length];
        IntArrayList order = new IntArrayList();
        IntArrayList pending = IntArrayList.of(goal);
        while (!pending.isEmpty()) {
            int node = pending.popInt();
            if (node < 0) {
                finished[~node] = true;
                order.add(~node);
            } else if (!entered[node]) {
                entered[node] = true;
                pending.push(~node);
                pushUnfinishedTails(node, finished, pending);
            } else if (!finished[node]) {
                throw new IllegalArgumentException("Node " + node + " is derived from itself");
            }
        }
        return order.toIntArray();
    }

    private void pushUnfinishedTails(int node, boolean[] finished, IntArrayList pending) {
        for (int place = incomingStarts[node]; place < incomingStarts[node + 1]; place++) {
            int edge = incoming[place];
            for (int tail = tailStarts[edge]; tail < tailStarts[edge + 1]; tail++) {
                if (!finished[tails[tail]]) {
                    pending.push(tails[tail]);
                }
            }
        }
    }

    /** Collects nodes and edges, bottom-up, top-down or in any other order. */
    public static final class Builder {
        private final IntArrayList rules = new IntArrayList();
        private final Int2IntOpenHashMap ruleNodes = new Int2IntOpenHashMap();
        private final IntArrayList heads = new IntArrayList();
        private final IntArrayList tailStarts = IntArrayList.of(0);
        private final IntArrayList tails = new IntArrayList();

        /** Adds an item and returns its node. */
        public int item() {
            rules.add(NO_RULE);
            return rules.size() - 1;
        }

        /** The one node of a rule, which is added when first asked for. */
        public int rule(int rule) {
            if (rule < 0) {
                throw new IllegalArgumentException("Rules are numbered from 0, not " + rule);
            }
            if (!ruleNodes.containsKey(rule)) {
                ruleNodes.put(rule, rules.size());
                rules.add(rule);
            }
            return ruleNodes.get(rule);
        }

        /** Adds the deduction of an item from rules and other items, and returns its edge. No tails make an axiom. */
        public int edge(int head, int... conditions) {
            if (rules.getInt(head) != NO_RULE) {
                throw new IllegalArgumentException("Node " + head + " is a rule, and cannot be deduced");
            }
            for (int condition : conditions) {
                Objects.checkIndex(condition, rules.size());
            }
            heads.add(head);
            tails.addElements(tails.size(), conditions);
            tailStarts.add(tails.size());
            return heads.size() - 1;
        }

        /** The forest so far. It is refused if there is a cycle below the goal. */
        public Forest build(int goal) {
            return new Forest(this, goal);
        }
    }
}
