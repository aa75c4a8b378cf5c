package org.chiasma.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * The derivations of a forest, best first, each found only when it is asked for (the lazy algorithm of Huang and Chiang
 * 2005). Scores add up, higher is better, and a derivation that scores minus infinity is none. Equal scores come in a
 * fixed order. Nothing recurses, so a forest may be of any depth.
 */
public final class KBest<Y> {
    private static final Comparator<Candidate> BEST_FIRST =
            Comparator.comparingDouble(Candidate::score).reversed().thenComparingInt(Candidate::edge);

    private final Forest forest;
    private final Yield<Y> yields;
    private final Map<Integer, Ranking> rankings = new HashMap<>();

    /** Each node's best score: the inside values of {@link Semiring#VITERBI}, unboxed because forests are large. */
    private final double[] viterbi;

    /** What a derivation produces, such as a string or a set of links. Results are compared by {@code equals}. */
    @FunctionalInterface
    public interface Yield<Y> {
        /** The yield of {@code node} by {@code edge} (-1 for a rule), given those of the edge's tails. */
        Y of(int node, int edge, List<Y> tails);
    }

    /** An edge, with the rank of the derivation that it takes from each tail. */
    private record Candidate(int edge, IntArrayList ranks, double score) {}

    private record Found<Y>(Hyperpath path, Y yield) {}

    private record Request(int node, int rank) {}

    private KBest(Forest forest, IntToDoubleFunction ruleScores, Yield<Y> yields) {
        this.forest = forest;
        this.yields = yields;
        viterbi = new double[forest.nodeCount()];
        for (int node : forest.bottomUp()) {
            viterbi[node] =
                    forest.isRule(node) ? ruleScores.applyAsDouble(forest.rule(node)) : Double.NEGATIVE_INFINITY;
            for (int edge : forest.incoming(node)) {
                viterbi[node] = Math.max(viterbi[node], forest.sumOverTails(edge, viterbi));
            }
        }
    }

    /** All derivations of the goal. The stream is lazy: limit it. */
    public static Stream<Hyperpath> all(Forest forest, IntToDoubleFunction ruleScores) {
        return distinct(forest, ruleScores, (node, edge, tails) -> new Object());
    }

    /**
     * The best derivation for each distinct yield of the goal. Repeats are dropped at every node, so the work does not
     * grow with the number of derivations that share a yield. The stream is lazy: limit it.
     */
    public static <Y> Stream<Hyperpath> distinct(Forest forest, IntToDoubleFunction ruleScores, Yield<Y> yields) {
        KBest<Y> search = new KBest<>(forest, ruleScores, yields);
        return Stream.iterate(0, search::goalHas, rank -> rank + 1)
                .map(rank -> search.ranking(forest.goal()).found.get(rank).path());
    }

    private boolean goalHas(int rank) {
        Deque<Request> requests = new ArrayDeque<>(List.of(new Request(forest.goal(), rank)));
        while (!requests.isEmpty()) {
            Request request = requests.element();
            Ranking ranking = ranking(request.node());
            if (ranking.settles(request.rank())) {
                requests.pop();
            } else {
                ranking.advance(requests);
            }
        }
        return rank < ranking(forest.goal()).found.size();
    }

    private Ranking ranking(int node) {
        return rankings.computeIfAbsent(node, Ranking::new);
    }

    /** The derivations of one node that are known so far, and the frontier from which the next will come. */
    private final class Ranking {
        private final int node;
        private final List<Found<Y>> found = new ArrayList<>();
        private final Set<Y> seen = new HashSet<>();
        private final PriorityQueue<Candidate> frontier = new PriorityQueue<>(BEST_FIRST);

        /** Successors of the last derivation. They are scored only when one more is needed. */
        private final Deque<Candidate> unscored = new ArrayDeque<>();

        Ranking(int node) {
            this.node = node;
            if (forest.isRule(node) && viterbi[node] > Double.NEGATIVE_INFINITY) {
                Hyperpath leaf = new Hyperpath(node, -1, viterbi[node], List.of());
                found.add(new Found<>(leaf, yields.of(node, -1, List.of())));
            }
            for (int edge : forest.incoming(node)) {
                double score = forest.sumOverTails(edge, viterbi);
                if (score > Double.NEGATIVE_INFINITY) {
                    frontier.add(new Candidate(edge, IntArrayList.wrap(new int[forest.tails(edge).length]), score));
                }
            }
        }

        /** Whether the derivation of this rank is known, or known not to exist. */
        boolean settles(int rank) {
            return rank < found.size() || (frontier.isEmpty() && unscored.isEmpty());
        }

        /** Takes one step towards the next derivation, or asks for the tail's derivation that the step needs. */
        void advance(Deque<Request> requests) {
            Candidate next = unscored.isEmpty() ? frontier.element() : unscored.element();
            int[] tails = forest.tails(next.edge());
            List<Found<Y>> parts = new ArrayList<>();
            double score = 0;
            for (int place = 0; place < tails.length; place++) {
                Ranking tail = ranking(tails[place]);
                int rank = next.ranks().getInt(place);
                if (!tail.settles(rank)) {
                    requests.push(new Request(tails[place], rank));
                    return;
                }
                if (rank >= tail.found.size()) {
                    unscored.remove();
                    return;
                }
                parts.add(tail.found.get(rank));
                score += tail.found.get(rank).path().score();
            }
            if (unscored.isEmpty()) {
                accept(frontier.remove(), parts);
            } else {
                frontier.add(new Candidate(next.edge(), unscored.remove().ranks(), score));
            }
        }

        private void accept(Candidate best, List<Found<Y>> parts) {
            Y yield = yields.of(
                    node, best.edge(), parts.stream().map(Found::yield).toList());
            if (seen.add(yield)) {
                List<Hyperpath> children = parts.stream().map(Found::path).toList();
                found.add(new Found<>(new Hyperpath(node, best.edge(), best.score(), children), yield));
            }
            // Raising no place after the first raised one reaches every vector of ranks exactly once.
            for (int place = 0; place < parts.size(); place++) {
                IntArrayList ranks = best.ranks().clone();
                ranks.set(place, ranks.getInt(place) + 1);
                unscored.add(new Candidate(best.edge(), ranks, Double.NaN));
                if (best.ranks().getInt(place) > 0) {
                    break;
                }
            }
        }
    }
}
