package org.chiasma.align.internal;

import java.io.IOException;
import java.util.Arrays;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** A number for each word pair of an index, such as t(target | source). Only training changes it. */
public final class LexicalTable {
    /** Chooses entries. It is asked twice about each, from several threads. */
    @FunctionalInterface
    public interface Filter {
        boolean keeps(int source, int target, float value);
    }

    private final PairIndex index;
    private final float[] values;

    /** A table of zeros, in which every pair outside the index has the value {@code absent}. */
    public LexicalTable(PairIndex index, float absent) {
        this.index = index;
        values = new float[index.slotCount()];
        values[PairIndex.ABSENT] = absent;
    }

    public PairIndex index() {
        return index;
    }

    public float value(int slot) {
        return values[slot];
    }

    /** The pair's value. Either id may be that of an unknown word. */
    public float value(int source, int target) {
        return values[index.slot(source, target)];
    }

    public void set(int slot, float value) {
        values[slot] = value;
    }

    /** Gives every pair of the index the same value. */
    public void fill(float value) {
        Arrays.fill(values, PairIndex.ABSENT + 1, values.length, value);
    }

    /**
     * The M-step for t(target | source): each value becomes its share of its row's counts, but no less than the value of
     * an absent pair. The counts are left at zero for the next E-step.
     */
    public void normalizeRows(Counts counts, Workers workers, Progress progress) {
        workers.forEach(index.sourceCount(), PairIndex.ROW_SHARD, source -> normalizeRow(source, counts), progress);
        counts.clear(PairIndex.ABSENT, PairIndex.ABSENT + 1);
    }

    /** A table, on an index of its own, of the entries that {@code filter} keeps. */
    public LexicalTable pruned(Filter filter, Workers workers, Progress progress) {
        int[] sizes = new int[index.sourceCount()];
        workers.forEach(
                sizes.length,
                PairIndex.ROW_SHARD,
                source -> sizes[source] = countKept(source, filter),
                progress.part(0, 0.4));
        LexicalTable kept = new LexicalTable(new PairIndex(sizes), values[PairIndex.ABSENT]);
        workers.forEach(
                sizes.length, PairIndex.ROW_SHARD, source -> copyKept(source, filter, kept), progress.part(0.4, 1));
        return kept;
    }

    /** Writes the absent value, the rows' sizes, then all targets (ascending in each row) and their values. */
    public void write(ModelOutput out) throws IOException {
        int[] sizes = new int[index.sourceCount()];
        Arrays.setAll(sizes, source -> countKept(source, (row, target, value) -> true));
        int[] targets = new int[Arrays.stream(sizes).sum()];
        float[] entries = new float[targets.length];
        int end = 0;
        for (int source = 0; source < sizes.length; source++) {
            int start = end;
            for (int slot = index.rowStart(source); slot < index.rowEnd(source); slot++) {
                if (index.target(slot) != PairIndex.VACANT) {
                    targets[end++] = index.target(slot);
                }
            }
            Arrays.sort(targets, start, end);
            for (int entry = start; entry < end; entry++) {
                entries[entry] = value(source, targets[entry]);
            }
        }
        out.writeDouble(values[PairIndex.ABSENT]);
        out.writeInts(sizes);
        out.writeInts(targets);
        out.writeFloats(entries);
    }

    public static LexicalTable read(ModelInput in) throws IOException {
        float absent = (float) in.readDouble();
        int[] sizes = in.readInts();
        int[] targets = in.readInts();
        float[] entries = in.readFloats();
        if (Arrays.stream(sizes).anyMatch(size -> size < 0)
                || Arrays.stream(sizes).asLongStream().sum() != targets.length) {
            throw new IllegalArgumentException("The rows do not add up to the entries");
        }
        LexicalTable table = new LexicalTable(new PairIndex(sizes), absent);
        int entry = 0;
        for (int source = 0; source < sizes.length; source++) {
            table.index.clear(source);
            for (int end = entry + sizes[source]; entry < end; entry++) {
                table.values[table.index.insert(source, targets[entry])] = entries[entry];
            }
        }
        return table;
    }

    private void normalizeRow(int source, Counts counts) {
        int start = index.rowStart(source);
        int end = index.rowEnd(source);
        double total = 0;
        for (int slot = start; slot < end; slot++) {
            total += counts.get(slot);
        }
        double scale = total > 0 ? 1 / total : 0;
        for (int slot = start; slot < end; slot++) {
            values[slot] = Math.max(values[PairIndex.ABSENT], (float) (counts.get(slot) * scale));
        }
        counts.clear(start, end);
    }

    private int countKept(int source, Filter filter) {
        int count = 0;
        for (int slot = index.rowStart(source); slot < index.rowEnd(source); slot++) {
            count += keeps(source, slot, filter) ? 1 : 0;
        }
        return count;
    }

    private void copyKept(int source, Filter filter, LexicalTable kept) {
        kept.index.clear(source);
        for (int slot = index.rowStart(source); slot < index.rowEnd(source); slot++) {
            if (keeps(source, slot, filter)) {
                kept.values[kept.index.insert(source, index.target(slot))] = values[slot];
            }
        }
    }

    private boolean keeps(int source, int slot, Filter filter) {
        int target = index.target(slot);
        return target != PairIndex.VACANT && filter.keeps(source, target, values[slot]);
    }
}
