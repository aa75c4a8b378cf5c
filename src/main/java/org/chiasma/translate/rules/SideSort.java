package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Vocabulary;

/** Sorts sides alphabetically: as many symbols as fit are packed into a long with the item, and ties go on from there. */
final class SideSort {
    private static final int END = 0;
    private static final int SHARD = 1 << 14;
    private static final int TIES_IN_A_SHARD = 64;

    /** Ranks below this are the end of a side and the gaps. */
    private static final int FIRST_WORD = RuleLines.MAX_GAPS + 1;

    private final int[] ranks;
    private final IntFunction<int[]> sides;
    private final long[] keys;
    private final int rankBits;
    private final int itemBits;
    private final int symbolsInKey;

    private SideSort(Vocabulary words, int count, IntFunction<int[]> sides) {
        String[] folded = words.words().stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
        int[] order = IntStream.range(0, words.size()).toArray();
        IntArrays.quickSort(order, (one, other) -> {
            int byLetters = folded[one].compareTo(folded[other]);
            return byLetters != 0 ? byLetters : words.word(one).compareTo(words.word(other));
        });
        this.ranks = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            ranks[order[rank]] = FIRST_WORD + rank;
        }
        this.sides = sides;
        this.keys = LongStream.range(0, count).toArray();
        this.rankBits = Integer.SIZE - Integer.numberOfLeadingZeros(FIRST_WORD + order.length);
        this.itemBits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        this.symbolsInKey = (Long.SIZE - 1 - itemBits) / rankBits;
    }

    /** The items {@code 0..count} in the order of their sides; equal ones keep their order. */
    static int[] order(Vocabulary words, int count, IntFunction<int[]> sides, Progress progress) {
        SideSort sort = new SideSort(words, count, sides);
        Workers workers = Workers.available();
        workers.accumulate(count, SHARD, () -> sort, (same, from, to) -> same.pack(from, to, 0), progress);
        LongArrays.radixSort(sort.keys);
        IntList ties = sort.ties(0, count);
        workers.forEach(
                ties.size() / 2,
                TIES_IN_A_SHARD,
                tie -> sort.refine(ties.getInt(2 * tie), ties.getInt(2 * tie + 1), sort.symbolsInKey),
                progress);
        return Arrays.stream(sort.keys).mapToInt(sort::item).toArray();
    }

    /** Sorts items that agree before {@code position}. */
    private void refine(int from, int to, int position) {
        pack(from, to, position);
        LongArrays.radixSort(keys, from, to);
        IntList ties = ties(from, to);
        for (int at = 0; at < ties.size(); at += 2) {
            refine(ties.getInt(at), ties.getInt(at + 1), position + symbolsInKey);
        }
    }

    private void pack(int from, int to, int position) {
        for (int at = from; at < to; at++) {
            keys[at] = prefix(sides.apply(item(keys[at])), position) << itemBits | item(keys[at]);
        }
    }

    /** The start and end of each run of sides that agree so far and have not ended. */
    private IntList ties(int from, int to) {
        IntList ties = new IntArrayList();
        int start = from;
        while (start < to) {
            long prefix = keys[start] >>> itemBits;
            int end = start + 1;
            while (end < to && keys[end] >>> itemBits == prefix) {
                end++;
            }
            if (end - start > 1 && (prefix & ((1L << rankBits) - 1)) != END) {
                ties.add(start);
                ties.add(end);
            }
            start = end;
        }
        return ties;
    }

    private long prefix(int[] side, int position) {
        long prefix = 0;
        for (int at = position; at < position + symbolsInKey; at++) {
            prefix <<= rankBits;
            if (at < side.length) {
                prefix |= side[at] < 0 ? -side[at] : ranks[side[at]];
            }
        }
        return prefix;
    }

    private int item(long key) {
        return (int) (key & ((1L << itemBits) - 1));
    }
}
