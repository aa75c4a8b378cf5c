package org.chiasma.translate.rules.internal;

import it.unimi.dsi.fastutil.HashCommon;

/** Numbers sequences of ints and all their prefixes, from 0 for the empty one. A node's parent has a lower number. */
public final class SymbolTrie {
    public static final int ROOT = 0;

    /** Node {@code n} has its parent at {@code 2n} and its last symbol at {@code 2n + 1}. */
    private final Column edges = new Column();

    /** An open-addressed table of nodes, at most half full; the root marks a free slot. */
    private int[] slots = new int[64];

    private int size = 1;

    public int size() {
        return size;
    }

    public int parent(int node) {
        return edges.get(2 * node);
    }

    public int symbol(int node) {
        return edges.get(2 * node + 1);
    }

    /** The node of a sequence with one more symbol, or -1. */
    public int child(int node, int symbol) {
        int child = slots[slot(node, symbol)];
        return child == ROOT ? -1 : child;
    }

    /** The node of a whole sequence, or -1. */
    public int find(int[] symbols) {
        int node = ROOT;
        for (int at = 0; at < symbols.length && node >= 0; at++) {
            node = child(node, symbols[at]);
        }
        return node;
    }

    /** The node of a sequence with one more symbol, which is made if it is new. */
    public int extend(int node, int symbol) {
        int slot = slot(node, symbol);
        if (slots[slot] != ROOT) {
            return slots[slot];
        }
        int child = size++;
        edges.set(2 * child, node);
        edges.set(2 * child + 1, symbol);
        slots[slot] = child;
        if (2 * size > slots.length) {
            grow();
        }
        return child;
    }

    public int add(int[] symbols) {
        int node = ROOT;
        for (int symbol : symbols) {
            node = extend(node, symbol);
        }
        return node;
    }

    public int depth(int node) {
        int depth = 0;
        for (int at = node; at != ROOT; at = parent(at)) {
            depth++;
        }
        return depth;
    }

    public int[] symbols(int node) {
        int[] symbols = new int[depth(node)];
        int at = node;
        for (int position = symbols.length - 1; position >= 0; position--) {
            symbols[position] = symbol(at);
            at = parent(at);
        }
        return symbols;
    }

    private int slot(int node, int symbol) {
        int mask = slots.length - 1;
        int slot = hash(node, symbol) & mask;
        while (slots[slot] != ROOT && (parent(slots[slot]) != node || symbol(slots[slot]) != symbol)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        slots = new int[2 * slots.length];
        int mask = slots.length - 1;
        for (int node = 1; node < size; node++) {
            int slot = hash(parent(node), symbol(node)) & mask;
            while (slots[slot] != ROOT) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = node;
        }
    }

    private static int hash(int node, int symbol) {
        return (int) HashCommon.mix((long) node << 32 | Integer.toUnsignedLong(symbol));
    }
}
