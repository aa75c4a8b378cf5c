package org.chiasma.align.hmm.internal;

import java.io.IOException;
import java.util.Arrays;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * One direction's weights for the distance from one state to the next. A jump's weight is the product of two rows of
 * one table: that of the word emitted before it, and that of the word about to be emitted. Words count by their {@link
 * Side} class.
 *
 * <p>A row has a bucket for each distance up to {@link #REACH} either way, and one at each end whose weight is shared
 * evenly by all positions further away.
 */
final class Jumps {
    static final int REACH = 5;
    static final int FAR_BACK = 0;

    /** The bucket of distance 0. */
    private static final int STAY = REACH + 1;

    static final int FAR_AHEAD = 2 * STAY;
    static final int BUCKETS = FAR_AHEAD + 1;

    /** The class of what lies before a sentence's first word and after its last. */
    private static final int BOUNDARY = Side.COMMON_CLASS + 1;

    /** The rows for the word before come first, and those for the next word start at this cell. */
    private static final int NEXT_ROWS = (BOUNDARY + 1) * BUCKETS;

    /** The number of cells in the table, and in its counts. */
    static final int SIZE = 2 * NEXT_ROWS;

    /** Each row is smoothed with this many jumps drawn from the distribution of all jumps. */
    private static final double SMOOTHING = 15;

    /** No weight is so small beside the others that it is lost in their sum. */
    private static final float LEAST_WEIGHT = 1e-4f;

    private final float[] table;

    private Jumps(float[] table) {
        this.table = table;
    }

    /** A slight preference for the next word, whatever the words are. */
    static Jumps initial() {
        float[] table = new float[SIZE];
        Arrays.fill(table, 1);
        for (int cell = 0; cell < NEXT_ROWS; cell++) {
            int bucket = cell % BUCKETS;
            boolean far = bucket == FAR_BACK || bucket == FAR_AHEAD;
            table[cell] = far ? 0.7f : (float) (1 / Math.sqrt(1 + Math.abs(bucket - STAY - 1)));
        }
        return new Jumps(table);
    }

    /** Rows for the word before are relative frequencies; the others are relative to the distribution of all jumps. */
    static Jumps estimate(Counts counts) {
        double[] overall = new double[BUCKETS];
        Arrays.fill(overall, 1);
        for (int cell = 0; cell < NEXT_ROWS; cell++) {
            overall[cell % BUCKETS] += counts.get(cell);
        }
        double jumps = Arrays.stream(overall).sum();
        float[] table = new float[SIZE];
        for (int row = 0; row < SIZE; row += BUCKETS) {
            double sum = SMOOTHING;
            for (int bucket = 0; bucket < BUCKETS; bucket++) {
                sum += counts.get(row + bucket);
            }
            for (int bucket = 0; bucket < BUCKETS; bucket++) {
                double usual = overall[bucket] / jumps;
                double share = (counts.get(row + bucket) + SMOOTHING * usual) / sum;
                table[row + bucket] = (float) (row < NEXT_ROWS ? share : share / usual);
            }
        }
        return new Jumps(table);
    }

    static Jumps read(ModelInput in) throws IOException {
        return new Jumps(in.readFloats());
    }

    void write(ModelOutput out) throws IOException {
        out.writeFloats(table);
    }

    static int bucket(int distance) {
        return Math.max(FAR_BACK, Math.min(FAR_AHEAD, STAY + distance));
    }

    /** Fills {@code weights}, by bucket, for the jump that emits word {@code step} or, after the last, ends the pair. */
    void weigh(int[] classes, int step, float[] weights) {
        int before = rowBefore(classes, step);
        int next = nextRow(classes, step);
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            weights[bucket] = table[before + bucket] * table[next + bucket] + LEAST_WEIGHT;
        }
    }

    /** Adds a step's expected jumps, given by bucket, to the counts of its two rows. */
    static void count(int[] classes, int step, float[] expected, Counts counts) {
        int before = rowBefore(classes, step);
        int next = nextRow(classes, step);
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            counts.add(before + bucket, expected[bucket]);
            counts.add(next + bucket, expected[bucket]);
        }
    }

    private static int rowBefore(int[] classes, int step) {
        return (step == 0 ? BOUNDARY : classes[step - 1]) * BUCKETS;
    }

    private static int nextRow(int[] classes, int step) {
        return NEXT_ROWS + (step == classes.length ? BOUNDARY : classes[step]) * BUCKETS;
    }
}
