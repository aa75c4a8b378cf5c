package org.chiasma.align.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/**
 * Gives each of a set of (source id, target id) pairs a slot, so that probabilities and counts can be plain arrays.
 *
 * <p>The slots of one source word are adjacent and form a small open-addressing hash table. A third of them are vacant.
 * Slot {@link #ABSENT} belongs to no row and stands for every pair outside the set, so an array can hold its default
 * value there. The empty word has no row: keep its values in an array by word id.
 */
public final class PairIndex {
    public static final int ABSENT = 0;

    /** The target of a slot that holds no pair. */
    public static final int VACANT = -1;

    /** Rows to a shard. It is small because the first words of a vocabulary tend to have by far the longest rows. */
    public static final int ROW_SHARD = 16;

    /** Row {@code s} is {@code targets[starts[s]..starts[s + 1])} and has at least one vacant slot. */
    private final int[] starts;

    private final int[] targets;

    /** Eight bits for each slot, one set for each pair whose search starts there: most absent pairs show at a glance. */
    private final byte[] marks;

    /** An index with room for {@code rowSizes[s]} pairs in row {@code s}; each row must then be cleared and filled. */
    PairIndex(int[] rowSizes) {
        starts = new int[rowSizes.length + 1];
        long end = ABSENT + 1;
        starts[0] = (int) end;
        for (int source = 0; source < rowSizes.length; source++) {
            end += rowSizes[source] + rowSizes[source] / 2 + 1;
            if (end > Integer.MAX_VALUE - 8) {
                throw new OutOfMemoryError("More word pairs than one table can hold");
            }
            starts[source + 1] = (int) end;
        }
        targets = new int[(int) end];
        targets[ABSENT] = VACANT;
        marks = new byte[targets.length];
    }

    /** The word pairs that co-occur in the sentence pairs whose numbers {@code usable} accepts. */
    public static PairIndex of(Corpus corpus, IntPredicate usable, Workers workers, Progress progress) {
        Cooccurrences cooccurrences = new Cooccurrences(corpus, usable, progress);
        int[][] rows = new int[corpus.source().vocabulary().size()][];
        Workers.ShardJob<Cooccurrences.Row> collect = (row, from, to) -> {
            for (int source = from; source < to; source++) {
                row.load(source);
                rows[source] = row.targets();
            }
        };
        workers.accumulate(rows.length, ROW_SHARD, cooccurrences::newRow, collect, progress.part(0, 0.7));
        return of(rows, workers, progress.part(0.7, 1));
    }

    /** The pairs of source {@code s} with the distinct targets {@code rows[s]}. Earlier targets are found faster. */
    public static PairIndex of(int[][] rows, Workers workers, Progress progress) {
        PairIndex index =
                new PairIndex(Arrays.stream(rows).mapToInt(row -> row.length).toArray());
        workers.forEach(
                rows.length,
                ROW_SHARD,
                source -> {
                    index.clear(source);
                    for (int target : rows[source]) {
                        index.insert(source, target);
                    }
                },
                progress);
        return index;
    }

    /** The length of an array with a place for every slot. */
    public int slotCount() {
        return targets.length;
    }

    public int sourceCount() {
        return starts.length - 1;
    }

    public int rowStart(int source) {
        return starts[source];
    }

    /** The slot after the row's last. */
    public int rowEnd(int source) {
        return starts[source + 1];
    }

    /** The slot's target id, or {@link #VACANT}. */
    public int target(int slot) {
        return targets[slot];
    }

    /** The pair's slot, or {@link #ABSENT}. Either id may be that of an unknown word. */
    public int slot(int source, int target) {
        return source < 0 ? ABSENT : find(starts[source], starts[source + 1], target);
    }

    /** Puts the slot of {@code (source[i], target[j])} in {@code slots[i * target.length + j]}. */
    public void slots(int[] source, int[] target, int[] slots) {
        int cell = 0;
        for (int word : source) {
            if (word < 0) {
                Arrays.fill(slots, cell, cell + target.length, ABSENT);
                cell += target.length;
                continue;
            }
            int start = starts[word];
            int end = starts[word + 1];
            for (int other : target) {
                slots[cell++] = find(start, end, other);
            }
        }
    }

    /**
     * Finds which of {@code others} have a slot with {@code source}; faster than {@link #slot} if most have none.
     *
     * @param positions receives their positions in {@code others}
     * @param slots receives their slots
     * @return how many there are
     */
    public int matches(int source, int[] others, int[] positions, int[] slots) {
        if (source < 0) {
            return 0;
        }
        int start = starts[source];
        int end = starts[source + 1];
        int marked = 0;
        for (int position = 0; position < others.length; position++) {
            positions[marked] = position;
            marked += (marks[home(start, end, others[position])] >>> mark(others[position])) & 1;
        }
        // No branch depends on these reads, so their cache misses overlap.
        for (int entry = 0; entry < marked; entry++) {
            slots[entry] = targets[home(start, end, others[positions[entry]])];
        }
        int found = 0;
        for (int entry = 0; entry < marked; entry++) {
            int target = others[positions[entry]];
            int slot = slots[entry] == target && target >= 0 ? home(start, end, target) : find(start, end, target);
            positions[found] = positions[entry];
            slots[found] = slot;
            found += Integer.signum(slot);
        }
        return found;
    }

    void clear(int source) {
        Arrays.fill(targets, starts[source], starts[source + 1], VACANT);
    }

    /** Adds a new pair and returns its slot. */
    int insert(int source, int target) {
        int start = starts[source];
        int end = starts[source + 1];
        int slot = home(start, end, target);
        marks[slot] |= (byte) (1 << mark(target));
        while (targets[slot] != VACANT) {
            slot = slot + 1 == end ? start : slot + 1;
        }
        targets[slot] = target;
        return slot;
    }

    private int find(int start, int end, int target) {
        int slot = home(start, end, target);
        while (true) {
            int found = targets[slot];
            if (found == VACANT) {
                return ABSENT;
            }
            if (found == target) {
                return slot;
            }
            slot = slot + 1 == end ? start : slot + 1;
        }
    }

    private static int mark(int target) {
        return target & (Byte.SIZE - 1);
    }

    /** Fibonacci hashing, scaled to the row by a multiplication in place of a division. */
    private static int home(int start, int end, int target) {
        return start + (int) ((Integer.toUnsignedLong(target * 0x9E3779B9) * (end - start)) >>> 32);
    }
}
