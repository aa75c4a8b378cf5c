package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;

/**
 * Counts the distinct ways in which some rules occur. A variant is a rule with one set of links, and is kept as a key:
 * its source ranks, the end rank, its target ranks, the end rank, 1 if its gaps are swapped or else 0, and its links.
 */
final class Variants {
    /** A count of 1 in fixed point, so that sums do not depend on their order. */
    static final long ONE = 1L << 32;

    private static final int CANCEL_MASK = (1 << 16) - 1;

    private final WordOrder sourceOrder;
    private final WordOrder targetOrder;

    /** Variant {@code v} has the key {@code keys[starts[v]..starts[v + 1])}. */
    private final IntArrayList keys = new IntArrayList();

    private final IntArrayList starts = IntArrayList.of(0);
    private final LongArrayList counts = new LongArrayList();

    /** An open-addressed table, at most half full, of a key's hash (high half) and its variant plus one. */
    private long[] slots = new long[1 << 10];

    private int comparisons;

    Variants(WordOrder sourceOrder, WordOrder targetOrder) {
        this.sourceOrder = sourceOrder;
        this.targetOrder = targetOrder;
    }

    /** Counts an occurrence, and returns its variant; variants are numbered as they are first seen. */
    int add(CutRule rule, long count) {
        int start = keys.size();
        appendKey(rule);
        int[] all = keys.elements();
        int hash = 0;
        for (int at = start; at < keys.size(); at++) {
            hash = HashCommon.mix(hash + all[at] + 1);
        }
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int variant = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash
                    && Arrays.equals(all, start(variant), start(variant + 1), all, start, keys.size())) {
                keys.size(start);
                counts.elements()[variant] += count;
                return variant;
            }
        }
        starts.add(keys.size());
        counts.add(count);
        if (2 * counts.size() > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            Arrays.stream(old).filter(entry -> entry != 0).forEach(this::place);
        }
        place((long) hash << 32 | counts.size());
        return counts.size() - 1;
    }

    /** The variants in the order of their keys, which puts those of a rule and those of a source side together. */
    int[] sorted(Progress progress) {
        int[] all = keys.elements();
        int[] order = IntStream.range(0, counts.size()).toArray();
        IntArrays.quickSort(order, (one, other) -> {
            if ((++comparisons & CANCEL_MASK) == 0) {
                progress.checkCancelled();
            }
            return Arrays.compare(all, start(one), start(one + 1), all, start(other), start(other + 1));
        });
        return order;
    }

    long count(int variant) {
        return counts.getLong(variant);
    }

    boolean sameSource(int one, int other) {
        return samePrefix(one, other, targetStart(one) - start(one));
    }

    boolean sameRule(int one, int other) {
        return samePrefix(one, other, linksStart(one) - start(one));
    }

    int[] source(int variant) {
        int[] symbols = Arrays.copyOfRange(keys.elements(), start(variant), targetStart(variant) - 1);
        Arrays.setAll(symbols, at -> sourceOrder.symbol(symbols[at]));
        return symbols;
    }

    int[] target(int variant) {
        int swapFlag = linksStart(variant) - 1;
        int[] symbols = Arrays.copyOfRange(keys.elements(), targetStart(variant), swapFlag - 1);
        int gap = keys.getInt(swapFlag);
        for (int at = 0; at < symbols.length; at++) {
            symbols[at] = targetOrder.symbol(symbols[at]);
            if (symbols[at] < 0) {
                symbols[at] = -1 - gap;
                gap = 1 - gap;
            }
        }
        return symbols;
    }

    Links links(int variant) {
        return CutRule.unpack(keys.elements(), linksStart(variant), start(variant + 1));
    }

    private void appendKey(CutRule rule) {
        for (int at = 0; at < rule.source.size(); at++) {
            keys.add(sourceOrder.rank(rule.source.getInt(at)));
        }
        keys.add(sourceOrder.end());
        int lastGap = -1;
        int swapped = 0;
        for (int at = 0; at < rule.target.size(); at++) {
            int symbol = rule.target.getInt(at);
            keys.add(targetOrder.rank(symbol));
            if (symbol < 0) {
                swapped = symbol > lastGap ? 1 : 0;
                lastGap = symbol;
            }
        }
        keys.add(targetOrder.end());
        keys.add(swapped);
        keys.addElements(keys.size(), rule.links.elements(), 0, rule.links.size());
    }

    private boolean samePrefix(int one, int other, int length) {
        int[] all = keys.elements();
        return start(other) + length <= start(other + 1)
                && Arrays.equals(all, start(one), start(one) + length, all, start(other), start(other) + length);
    }

    private int start(int variant) {
        return starts.getInt(variant);
    }

    private int targetStart(int variant) {
        return after(start(variant), sourceOrder.end());
    }

    private int linksStart(int variant) {
        return after(targetStart(variant), targetOrder.end()) + 1;
    }

    private int after(int from, int end) {
        int at = from;
        while (keys.getInt(at) != end) {
            at++;
        }
        return at + 1;
    }

    private void place(long entry) {
        int mask = slots.length - 1;
        int slot = (int) (entry >> 32) & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
    }
}
