package org.chiasma.align.hmm.internal;

import java.io.IOException;
import java.util.Arrays;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * One direction's weights for the distance from one state to the next. A jump's weight is the product of three rows of
 * one table: that of the word it leaves, that of the word emitted before, and that of the word about to be emitted.
 * Words count by their {@link Side} class.
 *
 * <p>A row has a bucket for each distance up to {@link #REACH} either way, and one at each end whose weight is shared
 * evenly by all positions further away.
 */
final class Jumps {
    static final int REACH = 5;
    static final int FAR_BACK = 0;

    /** The bucket of distance 0. */
    static final int STAY = REACH + 1;

    static final int FAR_AHEAD = 2 * STAY;
    static final int BUCKETS = FAR_AHEAD + 1;

    /** The class of the place before a sentence's first word. */
    static final int START = Side.COMMON_CLASS + 1;

    private static final int CLASSES = START + 1;

    /** The number of cells in the table, and in its counts. */
    static final int SIZE = 3 * CLASSES * BUCKETS;

    /** Each row is smoothed with this many jumps drawn from the distribution of all jumps. */
    private static final double SMOOTHING = 50;

    private final float[] weights;

    private Jumps(float[] weights) {
        this.weights = weights;
    }

    /** A slight preference for the next word, whatever the words are. */
    static Jumps initial() {
        float[] weights = new float[SIZE];
        Arrays.fill(weights, 1);
        for (int cell = 0; cell < emittedBefore(0); cell++) {
            int bucket = cell % BUCKETS;
            boolean far = bucket == FAR_BACK || bucket == FAR_AHEAD;
            weights[cell] = far ? 0.7f : (float) (1 / Math.sqrt(1 + Math.abs(bucket - STAY - 1)));
        }
        return new Jumps(weights);
    }

    /** The rows for the word left are relative frequencies; the others are relative to the distribution of all jumps. */
    static Jumps estimate(Counts counts) {
        double[] overall = new double[BUCKETS];
        Arrays.fill(overall, 1);
        for (int cell = 0; cell < emittedBefore(0); cell++) {
            overall[cell % BUCKETS] += counts.get(cell);
        }
        double jumps = Arrays.stream(overall).sum();
        float[] weights = new float[SIZE];
        for (int row = 0; row < SIZE; row += BUCKETS) {
            double sum = SMOOTHING;
            for (int bucket = 0; bucket < BUCKETS; bucket++) {
                sum += counts.get(row + bucket);
            }
            for (int bucket = 0; bucket < BUCKETS; bucket++) {
                double usual = overall[bucket] / jumps;
                double share = (counts.get(row + bucket) + SMOOTHING * usual) / sum;
                weights[row + bucket] = (float) (row < emittedBefore(0) ? share : share / usual);
            }
        }
        return new Jumps(weights);
    }

    static Jumps read(ModelInput in) throws IOException {
        return new Jumps(in.readFloats());
    }

    void write(ModelOutput out) throws IOException {
        out.writeFloats(weights);
    }

    /** The first cell of the row for jumps that leave a word of this class. */
    static int leaving(int wordClass) {
        return wordClass * BUCKETS;
    }

    static int emittedBefore(int wordClass) {
        return (CLASSES + wordClass) * BUCKETS;
    }

    static int emitting(int wordClass) {
        return (2 * CLASSES + wordClass) * BUCKETS;
    }

    static int bucket(int distance) {
        return Math.max(FAR_BACK, Math.min(FAR_AHEAD, STAY + distance));
    }

    float weight(int cell) {
        return weights[cell];
    }
}
