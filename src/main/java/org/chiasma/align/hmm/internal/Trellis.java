package org.chiasma.align.hmm.internal;

import java.util.Arrays;
import org.chiasma.align.internal.Counts;
import org.jspecify.annotations.Nullable;

/**
 * Forward-backward for one direction of one sentence pair (Vogel, Ney and Tillmann 1996), with an empty word that
 * remembers the last state (Och and Ney 2003).
 *
 * <p>Between steps the chain rests at a <i>place</i>: 0 before any word has emitted, else the last state plus one. Near
 * jumps are a convolution with a window, and far jumps are running sums, so a step is linear in the number of states.
 */
final class Trellis {
    /** The probability that the empty word emits the next word. */
    static final float EMPTY = 0.2f;

    /** Jumps from a place are not counted if together they are less probable than this. */
    private static final float LEAST_COUNT = 1e-3f;

    /** The length of the window. */
    private static final int NEAR = 2 * Jumps.REACH + 1;

    /** Arrays by place that the window slides over have this many zeros at each end. */
    private static final int MARGIN = Jumps.REACH + 1;

    private final Emissions emissions;
    private final Jumps jumps;
    private final int[] classes;
    private final int states;
    private final int places;

    /** At {@code step * places + place}: the place's share of the forward probability before the step. */
    private final float[] resting;

    /** At {@code step * places + place}: what turns the weight of a jump from there into its probability. */
    private final float[] normalizers;

    /** At {@code step * states + state}: first the probability of jumping there, at last the posterior. */
    private final float[] cells;

    /** By step, the sum that {@code resting} was divided by. */
    private final float[] scales;

    /** By place, one over the number of states that lie far behind it and far ahead of it; 0 if there are none. */
    private final float[] backShares;

    private final float[] aheadShares;

    /** By bucket: the weights of the step in hand, and the sums of the weights before each. */
    private final float[] weights = new float[Jumps.BUCKETS];

    private final float[] weightsBefore = new float[Jumps.BUCKETS + 1];

    /** At {@code MARGIN + place}: what the window slides over, and its running sums from each end. */
    private final float[] line;

    private final float[] upTo;
    private final float[] onwards;

    /** Runs the forward pass. {@code classes} are those of the emitted words. */
    Trellis(Emissions emissions, Jumps jumps, int[] classes) {
        this.emissions = emissions;
        this.jumps = jumps;
        this.classes = classes;
        states = emissions.states;
        places = states + 1;
        resting = new float[(emissions.steps + 1) * places];
        normalizers = new float[resting.length];
        cells = new float[emissions.steps * states];
        scales = new float[emissions.steps];
        backShares = new float[places];
        aheadShares = new float[places];
        line = new float[places + 2 * MARGIN];
        upTo = new float[line.length];
        onwards = new float[line.length];
        for (int far = 1; far < places - Jumps.REACH; far++) {
            aheadShares[states - Jumps.REACH - far] = 1f / far;
            if (MARGIN + far < places) {
                backShares[MARGIN + far] = 1f / far;
            }
        }
        resting[0] = 1;
        for (int step = 0; step < emissions.steps; step++) {
            leave(step);
            arrive(step);
        }
    }

    /** The natural log of the sum over all paths, without the final jump. */
    double logRatio() {
        double sum = 0;
        for (float scale : scales) {
            sum += Math.log(scale);
        }
        return sum;
    }

    /** At {@code step * states + state}, the probability of jumping there given the words emitted before. */
    float[] arrivals() {
        return cells.clone();
    }

    /**
     * Runs the backward pass, which may be done once.
     *
     * @param jumpCounts where to add the expected jumps, laid out as {@link Jumps}
     * @return the posteriors, at {@code step * states + state}
     */
    float[] posteriors(@Nullable Counts jumpCounts) {
        float[] backward = finalJumps();
        float[] expected = new float[Jumps.BUCKETS];
        line[MARGIN] = 0;
        for (int step = emissions.steps - 1; step >= 0; step--) {
            emitBack(step, backward);
            jumpBack(step, backward, expected);
            if (jumpCounts != null) {
                Jumps.count(classes, step, expected, jumpCounts);
            }
        }
        return cells;
    }

    /** Sets the weights and the normalizers of a step. */
    private void normalize(int step) {
        jumps.weigh(classes, step, weights);
        for (int bucket = 0; bucket < Jumps.BUCKETS; bucket++) {
            weightsBefore[bucket + 1] = weightsBefore[bucket] + weights[bucket];
        }
        for (int place = 0; place < places; place++) {
            float reachable = weightsBefore[Jumps.bucket(states - place) + 1] - weightsBefore[Jumps.bucket(1 - place)];
            normalizers[step * places + place] = (1 - EMPTY) / reachable;
        }
    }

    private void leave(int step) {
        normalize(step);
        int row = step * places;
        float ahead = 0;
        for (int place = 0; place < places; place++) {
            float leaving = resting[row + place] * normalizers[row + place];
            line[MARGIN + place] = leaving;
            ahead += leaving * aheadShares[place];
            upTo[MARGIN + place] = ahead;
        }
        float back = 0;
        for (int place = states; place >= 0; place--) {
            back += line[MARGIN + place] * backShares[place];
            onwards[MARGIN + place] = back;
        }
    }

    private void arrive(int step) {
        int before = step * places;
        int after = before + places;
        float empty = EMPTY * emissions.emptyRatios[step];
        float sum = resting[before] * empty;
        resting[after] = sum;
        for (int place = 1; place < places; place++) {
            float arriving =
                    weights[Jumps.FAR_AHEAD] * upTo[place] + weights[Jumps.FAR_BACK] * onwards[place + 2 * MARGIN];
            for (int near = 1; near <= NEAR; near++) {
                arriving += weights[Jumps.FAR_AHEAD - near] * line[place + near];
            }
            int cell = step * states + place - 1;
            cells[cell] = arriving;
            float mass = resting[before + place] * empty + arriving * emissions.ratios[cell];
            resting[after + place] = mass;
            sum += mass;
        }
        scales[step] = sum;
        float scale = 1 / sum;
        for (int place = after; place < after + places; place++) {
            resting[place] *= scale;
        }
    }

    /** The backward values after the last step: every path ends with a jump to just past the last state. */
    private float[] finalJumps() {
        normalize(emissions.steps);
        int row = emissions.steps * places;
        float[] backward = new float[places];
        float sum = 0;
        for (int place = 0; place < places; place++) {
            float share = aheadShares[place] > 0 ? aheadShares[place] : 1;
            backward[place] = weights[Jumps.bucket(places - place)] * share * normalizers[row + place];
            sum += resting[row + place] * backward[place];
        }
        for (int place = 0; place < places; place++) {
            backward[place] /= sum;
        }
        return backward;
    }

    /** Puts in the line what arriving at each place is worth, and turns the step's cells into posteriors. */
    private void emitBack(int step, float[] backward) {
        float scale = 1 / scales[step];
        float sum = 0;
        upTo[MARGIN] = 0;
        for (int place = 1; place < places; place++) {
            int cell = step * states + place - 1;
            float worth = emissions.ratios[cell] * backward[place] * scale;
            cells[cell] *= worth;
            line[MARGIN + place] = worth;
            sum += worth;
            upTo[MARGIN + place] = sum;
        }
        sum = 0;
        for (int place = states; place > 0; place--) {
            sum += line[MARGIN + place];
            onwards[MARGIN + place] = sum;
        }
    }

    /** Moves the backward values to before the step, and puts its expected jumps, by bucket, in {@code expected}. */
    private void jumpBack(int step, float[] backward, float[] expected) {
        jumps.weigh(classes, step, weights);
        Arrays.fill(expected, 0);
        int row = step * places;
        float empty = EMPTY * emissions.emptyRatios[step] / scales[step];
        for (int place = 0; place < places; place++) {
            float back = weights[Jumps.FAR_BACK] * backShares[place] * upTo[place];
            float ahead = weights[Jumps.FAR_AHEAD] * aheadShares[place] * onwards[place + 2 * MARGIN];
            float sum = back + ahead;
            for (int near = 1; near <= NEAR; near++) {
                sum += weights[near] * line[place + near];
            }
            backward[place] = backward[place] * empty + sum * normalizers[row + place];
            float leaving = resting[row + place] * normalizers[row + place];
            if (leaving * sum > LEAST_COUNT) {
                expected[Jumps.FAR_BACK] += leaving * back;
                expected[Jumps.FAR_AHEAD] += leaving * ahead;
                for (int near = 1; near <= NEAR; near++) {
                    expected[near] += leaving * weights[near] * line[place + near];
                }
            }
        }
    }
}
