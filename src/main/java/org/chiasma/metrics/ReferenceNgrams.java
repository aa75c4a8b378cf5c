package org.chiasma.metrics;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/** The n-grams of some references in a trie, each with the most times that one reference has it. */
final class ReferenceNgrams {
    /** Receives an n-gram of the hypothesis that earns credit. */
    @FunctionalInterface
    interface Match {
        void found(int start, int length);
    }

    /** The empty n-gram, which is also what the trie answers for an n-gram that it lacks. */
    private static final int ROOT = 0;

    private final int order;
    private final Long2IntOpenHashMap children;
    private final int[] allowed;

    /** Symbols are any numbers: words or characters. */
    ReferenceNgrams(List<int[]> references, int order) {
        int most =
                order * references.stream().mapToInt(symbols -> symbols.length).sum();
        this.order = order;
        this.children = new Long2IntOpenHashMap(most);
        int[] highest = new int[most + 1];
        for (int[] reference : references) {
            int[] counts = new int[most + 1];
            for (int start = 0; start < reference.length; start++) {
                int node = ROOT;
                for (int at = start; at < Math.min(reference.length, start + order); at++) {
                    long edge = edge(node, reference[at]);
                    children.putIfAbsent(edge, children.size() + 1);
                    node = children.get(edge);
                    counts[node]++;
                    highest[node] = Math.max(highest[node], counts[node]);
                }
            }
        }
        this.allowed = Arrays.copyOf(highest, children.size() + 1);
    }

    /** How many n-grams of this length a text has. */
    static int count(int textLength, int length) {
        return Math.max(0, textLength - length + 1);
    }

    /** Reports the matching n-grams. One that is repeated too often earns credit for its first occurrences. */
    void match(int[] hypothesis, Match match) {
        int[] left = allowed.clone();
        for (int start = 0; start < hypothesis.length; start++) {
            int node = ROOT;
            int end = Math.min(hypothesis.length, start + order);
            for (int at = start; at < end; at++) {
                node = children.get(edge(node, hypothesis[at]));
                if (node == ROOT) {
                    break;
                }
                if (left[node] > 0) {
                    left[node]--;
                    match.found(start, at - start + 1);
                }
            }
        }
    }

    private static long edge(int node, int symbol) {
        return ((long) node << Integer.SIZE) | Integer.toUnsignedLong(symbol);
    }
}
