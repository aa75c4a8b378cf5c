package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.internal.SymbolTrie;

/** The count of each target side that is wanted, and its number of rules. As in Moses, all gaps are alike here. */
final class TargetTotals {
    private final SymbolTrie sides = new SymbolTrie();
    private AtomicLongArray counts = new AtomicLongArray(0);
    private AtomicIntegerArray rivals = new AtomicIntegerArray(0);

    /** Notes that a side is wanted, and returns its number. */
    int want(IntList target) {
        int node = SymbolTrie.ROOT;
        for (int at = 0; at < target.size(); at++) {
            node = sides.extend(node, Math.max(RuleTable.GAP, target.getInt(at)));
        }
        return node;
    }

    /** Called once all sides are known; from then on any thread may add. */
    void startCounting() {
        counts = new AtomicLongArray(sides.size());
        rivals = new AtomicIntegerArray(sides.size());
    }

    /** Counts a rule, if its target side is wanted. */
    void add(CountedRule rule) {
        int node = SymbolTrie.ROOT;
        for (int at = 0; at < rule.target().size() && node >= 0; at++) {
            node = sides.child(node, Math.max(RuleTable.GAP, rule.target().getInt(at)));
        }
        if (node >= 0) {
            add(node, rule.count());
        }
    }

    void add(int side, float count) {
        counts.addAndGet(side, (long) ((double) count * Variants.ONE));
        rivals.incrementAndGet(side);
    }

    float count(int side) {
        return (float) counts.get(side) / Variants.ONE;
    }

    int rivals(int side) {
        return rivals.get(side);
    }
}
