package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.HashCommon;

/** Finds a table's rules by their sides in constant time, however many share a source side. */
final class RuleIndex {
    private final RuleTable table;

    /** An open-addressed table, at most half full, of rules plus one. */
    private final int[] slots;

    RuleIndex(RuleTable table) {
        this.table = table;
        this.slots = new int[HashCommon.arraySize(table.size() + 1, 0.5f)];
        for (int rule = 0; rule < table.size(); rule++) {
            int slot = slot(table.node(rule), table.target(rule));
            slots[slot] = slots[slot] == 0 ? rule + 1 : slots[slot];
        }
    }

    /** The first rule with this source node and target side, or -1. */
    int find(int node, int[] target) {
        return slots[slot(node, target)] - 1;
    }

    private int slot(int node, int[] target) {
        long hash = node;
        for (int symbol : target) {
            hash = HashCommon.mix(hash + 1) + symbol;
        }
        int mask = slots.length - 1;
        int slot = (int) HashCommon.mix(hash) & mask;
        while (slots[slot] != 0 && !(table.node(slots[slot] - 1) == node && table.hasTarget(slots[slot] - 1, target))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
