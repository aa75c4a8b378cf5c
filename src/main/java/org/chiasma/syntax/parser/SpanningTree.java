package org.chiasma.syntax.parser;

import java.util.Arrays;
import java.util.List;
import org.chiasma.syntax.Word;

/** The Chu-Liu-Edmonds algorithm on a sparse graph: the heaviest set of arcs that makes a tree. */
final class SpanningTree {
    /** @param head a word, or {@link Word#ROOT} */
    record Arc(int head, int dependent, double weight) {}

    private SpanningTree() {}

    /**
     * For each word, the index in {@code arcs} of the arc to it. The tree has as few roots as the arcs allow, and they
     * must allow some tree. Of equal arcs the earlier wins.
     */
    static int[] of(int words, List<Arc> arcs) {
        double penalty =
                1 + arcs.stream().mapToDouble(arc -> Math.abs(arc.weight())).sum();
        List<Arc> graph = arcs.stream()
                .map(arc -> arc.head() == Word.ROOT ? new Arc(Word.ROOT, arc.dependent(), arc.weight() - penalty) : arc)
                .toList();
        return solve(words, graph);
    }

    /** Contracts all cycles of the best incoming arcs at once. Arcs keep their indices; a loop is ignored. */
    private static int[] solve(int nodes, List<Arc> arcs) {
        int[] best = bestIncoming(nodes, arcs);
        int[] merged =
                contraction(Arrays.stream(best).map(arc -> arcs.get(arc).head()).toArray());
        int remaining = Arrays.stream(merged).max().orElse(-1) + 1;
        if (remaining == nodes) {
            return best;
        }
        List<Arc> contracted = arcs.stream()
                .map(arc -> new Arc(
                        arc.head() == Word.ROOT ? Word.ROOT : merged[arc.head()],
                        merged[arc.dependent()],
                        arc.weight() - arcs.get(best[arc.dependent()]).weight()))
                .toList();
        for (int entering : solve(remaining, contracted)) {
            best[arcs.get(entering).dependent()] = entering;
        }
        return best;
    }

    private static int[] bestIncoming(int nodes, List<Arc> arcs) {
        int[] best = new int[nodes];
        Arrays.fill(best, -1);
        for (int index = 0; index < arcs.size(); index++) {
            Arc arc = arcs.get(index);
            int rival = best[arc.dependent()];
            if (arc.head() != arc.dependent()
                    && (rival < 0 || arc.weight() > arcs.get(rival).weight())) {
                best[arc.dependent()] = index;
            }
        }
        return best;
    }

    /** New numbers for the nodes, from 0, such that those on one cycle of heads share theirs. */
    private static int[] contraction(int[] heads) {
        int[] merged = new int[heads.length];
        int[] reachedFrom = new int[heads.length];
        Arrays.fill(merged, -1);
        Arrays.fill(reachedFrom, -1);
        int count = 0;
        for (int start = 0; start < heads.length; start++) {
            int node = start;
            while (node != Word.ROOT && reachedFrom[node] < 0) {
                reachedFrom[node] = start;
                node = heads[node];
            }
            if (node != Word.ROOT && reachedFrom[node] == start) {
                while (merged[node] < 0) {
                    merged[node] = count;
                    node = heads[node];
                }
                count++;
            }
        }
        for (int node = 0; node < heads.length; node++) {
            if (merged[node] < 0) {
                merged[node] = count;
                count++;
            }
        }
        return merged;
    }
}
