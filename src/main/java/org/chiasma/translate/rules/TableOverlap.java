package org.chiasma.translate.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.translate.rules.internal.SymbolTrie;

/** Which rules of one table another table has too, by their two sides. */
public final class TableOverlap {
    private static final int CANCEL_MASK = (1 << 14) - 1;

    private final int[] partners;
    private final int shared;
    private final int onlyInOther;

    public TableOverlap(RuleTable table, RuleTable other, Progress progress) {
        int[] nodes = nodes(table, other);
        int[] targetIds = other.targetWords().ids(table.targetWords().words());
        RuleIndex index = new RuleIndex(other);
        BitSet reached = new BitSet();
        partners = new int[table.size()];
        for (int rule = 0; rule < partners.length; rule++) {
            if ((rule & CANCEL_MASK) == 0) {
                progress.report(rule / (double) partners.length);
            }
            int node = nodes[table.node(rule)];
            int[] target = table.target(rule);
            for (int at = 0; at < target.length; at++) {
                if (target[at] >= 0) {
                    target[at] = targetIds[target[at]];
                    node = target[at] < 0 ? -1 : node;
                }
            }
            partners[rule] = node < 0 ? -1 : index.find(node, target);
            if (partners[rule] >= 0) {
                reached.set(partners[rule]);
            }
        }
        shared = (int) Arrays.stream(partners).filter(partner -> partner >= 0).count();
        onlyInOther = (int) IntStream.range(0, other.size())
                .filter(rule -> !reached.get(rule) && !reached.get(index.find(other.node(rule), other.target(rule))))
                .count();
    }

    /** The other table's rule with the same sides, or -1. */
    public int partner(int rule) {
        return partners[rule];
    }

    public boolean isShared(int rule) {
        return partners[rule] >= 0;
    }

    public int shared() {
        return shared;
    }

    public int onlyHere() {
        return partners.length - shared;
    }

    public int onlyInOther() {
        return onlyInOther;
    }

    /** For each node of the first table's source trie, the other's, or -1. */
    private static int[] nodes(RuleTable table, RuleTable other) {
        int[] ids = other.sourceWords().ids(table.sourceWords().words());
        SymbolTrie trie = table.columns().sources;
        int[] nodes = new int[trie.size()];
        for (int node = 1; node < nodes.length; node++) {
            int parent = nodes[trie.parent(node)];
            int symbol = trie.symbol(node);
            boolean lost = parent < 0 || (symbol >= 0 && ids[symbol] < 0);
            nodes[node] = lost ? -1 : other.child(parent, symbol < 0 ? symbol : ids[symbol]);
        }
        return nodes;
    }
}
