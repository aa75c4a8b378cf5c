package org.chiasma.align.giza;

import java.io.IOException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** Immutable rows of probabilities in one array. A row that was never seen in training holds zeros. */
final class Distributions {
    /** A lower probability is stored as zero. The models that use these tables add a floor or smooth them. */
    private static final double NEGLIGIBLE = 1e-5;

    /** Row {@code r} is {@code values[starts[r]..starts[r + 1])}. */
    private final int[] starts;

    private final float[] values;

    private Distributions(int[] starts) {
        this.starts = starts;
        values = new float[starts[starts.length - 1]];
    }

    static Distributions unseen(int rows, IntUnaryOperator widthOfRow) {
        int[] starts = new int[rows + 1];
        for (int row = 0; row < rows; row++) {
            starts[row + 1] = starts[row] + widthOfRow.applyAsInt(row);
        }
        return new Distributions(starts);
    }

    /** The place of an outcome here and in {@link #newCounts()}. */
    int slot(int row, int outcome) {
        return starts[row] + outcome;
    }

    double get(int slot) {
        return values[slot];
    }

    Counts newCounts() {
        return new Counts(values.length);
    }

    /** The relative frequencies of {@code counts}, in rows of the same shape. */
    Distributions estimate(Counts counts) {
        Distributions estimated = new Distributions(starts);
        for (int row = 0; row + 1 < starts.length; row++) {
            double total = 0;
            for (int slot = starts[row]; slot < starts[row + 1]; slot++) {
                total += counts.get(slot);
            }
            for (int slot = starts[row]; slot < starts[row + 1]; slot++) {
                if (counts.get(slot) > NEGLIGIBLE * total) {
                    estimated.values[slot] = (float) (counts.get(slot) / total);
                }
            }
        }
        return estimated;
    }

    /** Writes the rows' starts, the slots that are not zero, and their values. */
    void write(ModelOutput out) throws IOException {
        int[] slots = IntStream.range(0, values.length)
                .filter(slot -> values[slot] > 0)
                .toArray();
        float[] entries = new float[slots.length];
        for (int entry = 0; entry < slots.length; entry++) {
            entries[entry] = values[slots[entry]];
        }
        out.writeInts(starts);
        out.writeInts(slots);
        out.writeFloats(entries);
    }

    static Distributions read(ModelInput in) throws IOException {
        Distributions table = new Distributions(in.readInts());
        int[] slots = in.readInts();
        float[] entries = in.readFloats();
        for (int entry = 0; entry < slots.length; entry++) {
            table.values[slots[entry]] = entries[entry];
        }
        return table;
    }
}
