package org.chiasma.align.hmm.internal;

import java.util.Arrays;
import org.chiasma.align.internal.Counts;
import org.jspecify.annotations.Nullable;

/**
 * Forward-backward for one direction of one sentence pair (Vogel, Ney and Tillmann 1996), with an empty word that
 * remembers the last state (Och and Ney 2003).
 *
 * <p>Between steps the chain rests at a <i>place</i>: 0 before any word has emitted, else the last state plus one.
 * Places with a negligible share of the forward probability are dropped, and the result is exact for the paths that
 * remain. Far jumps all have one weight, so a step costs one pass over the states and one window for each kept place.
 */
final class Trellis {
    /** The probability that the empty word emits the next word. */
    static final float EMPTY = 0.2f;

    private static final float BEAM = 1e-4f;

    /** Jumps less probable than this are not counted. */
    private static final float LEAST_COUNT = 1e-3f;

    private final Emissions emissions;
    private final Jumps jumps;
    private final int[] stateClasses;
    private final int[] stepClasses;
    private final int states;
    private final int places;

    /** At {@code step * places + place}: the place's share of the forward probability before the step; 0 if dropped. */
    private final float[] resting;

    /** At {@code step * states + state}: first the probability of jumping there, at last the posterior. */
    private final float[] cells;

    /** By step, the sum that {@code resting} was divided by. */
    private final float[] scales;

    /** By bucket, the part of a jump's weight that depends on the step alone. */
    private final float[] stepWeights = new float[Jumps.BUCKETS];

    /** By bucket, the weight of a jump to one state from the place in hand; {@link #weigh} gives their sum. */
    private final float[] window = new float[Jumps.BUCKETS];

    /** By state: sums over it and all states before it, or over it and all after it. */
    private final float[] upTo;

    private final float[] onwards;

    Trellis(Emissions emissions, Jumps jumps, int[] stateClasses, int[] stepClasses) {
        this.emissions = emissions;
        this.jumps = jumps;
        this.stateClasses = stateClasses;
        this.stepClasses = stepClasses;
        states = emissions.states;
        places = states + 1;
        resting = new float[(emissions.steps + 1) * places];
        cells = new float[emissions.steps * states];
        scales = new float[emissions.steps];
        upTo = new float[states];
        onwards = new float[states];
        resting[0] = 1;
        for (int step = 0; step < emissions.steps; step++) {
            jump(step);
            emit(step);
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
        float[] gains = new float[states];
        for (int step = emissions.steps - 1; step >= 0; step--) {
            float scale = 1 / scales[step];
            float sum = 0;
            for (int state = 0; state < states; state++) {
                int cell = step * states + state;
                gains[state] = emissions.ratios[cell] * backward[state + 1] * scale;
                cells[cell] *= gains[state];
                sum += gains[state];
                upTo[state] = sum;
            }
            sum = 0;
            for (int state = states - 1; state >= 0; state--) {
                sum += gains[state];
                onwards[state] = sum;
            }
            stepBack(step, gains, backward, jumpCounts);
        }
        return cells;
    }

    private void jump(int step) {
        prepare(step);
        Arrays.fill(upTo, 0);
        Arrays.fill(onwards, 0);
        int row = step * states;
        for (int place = 0; place < places; place++) {
            float mass = resting[step * places + place];
            if (mass == 0) {
                continue;
            }
            mass *= (1 - EMPTY) / weigh(place);
            int first = firstNear(place);
            int end = endNear(place);
            for (int state = first; state < end; state++) {
                cells[row + state] += mass * window[Jumps.STAY + state + 1 - place];
            }
            if (first > 0) {
                upTo[first - 1] += mass * window[Jumps.FAR_BACK];
            }
            if (end < states) {
                onwards[end] += mass * window[Jumps.FAR_AHEAD];
            }
        }
        float fromBehind = 0;
        float fromAhead = 0;
        for (int state = 0; state < states; state++) {
            fromBehind += onwards[state];
            cells[row + state] += fromBehind;
            fromAhead += upTo[states - 1 - state];
            cells[row + states - 1 - state] += fromAhead;
        }
    }

    private void emit(int step) {
        int before = step * places;
        int after = before + places;
        float empty = EMPTY * emissions.emptyRatios[step];
        float sum = resting[before] * empty;
        resting[after] = sum;
        for (int state = 0; state < states; state++) {
            int cell = step * states + state;
            float mass = resting[before + state + 1] * empty + cells[cell] * emissions.ratios[cell];
            resting[after + state + 1] = mass;
            sum += mass;
        }
        scales[step] = sum;
        float scale = 1 / sum;
        for (int place = after; place < after + places; place++) {
            float share = resting[place] * scale;
            resting[place] = share > BEAM ? share : 0;
        }
    }

    /** The backward values after the last step: every path ends with a jump to just past the last state. */
    private float[] finalJumps() {
        Arrays.fill(stepWeights, 1);
        float[] backward = new float[places];
        float sum = 0;
        for (int place = 0; place < places; place++) {
            float mass = resting[emissions.steps * places + place];
            if (mass > 0) {
                float total = weigh(place);
                backward[place] = window[Jumps.bucket(places - place)] / total;
                sum += mass * backward[place];
            }
        }
        for (int place = 0; place < places; place++) {
            backward[place] /= sum;
        }
        return backward;
    }

    private void stepBack(int step, float[] gains, float[] backward, @Nullable Counts jumpCounts) {
        prepare(step);
        float empty = EMPTY * emissions.emptyRatios[step] / scales[step];
        for (int place = 0; place < places; place++) {
            float mass = resting[step * places + place];
            if (mass == 0) {
                backward[place] = 0;
                continue;
            }
            float scale = (1 - EMPTY) / weigh(place);
            int first = firstNear(place);
            int end = endNear(place);
            float back = first > 0 ? window[Jumps.FAR_BACK] * upTo[first - 1] : 0;
            float ahead = end < states ? window[Jumps.FAR_AHEAD] * onwards[end] : 0;
            float sum = back + ahead;
            for (int state = first; state < end; state++) {
                sum += window[Jumps.STAY + state + 1 - place] * gains[state];
            }
            backward[place] = backward[place] * empty + sum * scale;
            mass *= scale;
            if (jumpCounts != null && mass * sum > LEAST_COUNT) {
                count(jumpCounts, step, place, Jumps.FAR_BACK, mass * back);
                count(jumpCounts, step, place, Jumps.FAR_AHEAD, mass * ahead);
                for (int state = first; state < end; state++) {
                    int bucket = Jumps.STAY + state + 1 - place;
                    count(jumpCounts, step, place, bucket, mass * window[bucket] * gains[state]);
                }
            }
        }
    }

    private void count(Counts jumpCounts, int step, int place, int bucket, float amount) {
        if (amount > LEAST_COUNT) {
            jumpCounts.add(leavingRow(place) + bucket, amount);
            jumpCounts.add(emittedBeforeRow(step) + bucket, amount);
            jumpCounts.add(Jumps.emitting(stepClasses[step]) + bucket, amount);
        }
    }

    private void prepare(int step) {
        int before = emittedBeforeRow(step);
        int current = Jumps.emitting(stepClasses[step]);
        for (int bucket = 0; bucket < Jumps.BUCKETS; bucket++) {
            stepWeights[bucket] = jumps.weight(before + bucket) * jumps.weight(current + bucket);
        }
    }

    /** Fills the window for jumps from {@code place} and returns the sum of the weights of all states. */
    private float weigh(int place) {
        int row = leavingRow(place);
        for (int bucket = 0; bucket < Jumps.BUCKETS; bucket++) {
            window[bucket] = jumps.weight(row + bucket) * stepWeights[bucket];
        }
        int first = firstNear(place);
        int end = endNear(place);
        float sum = 0;
        for (int state = first; state < end; state++) {
            sum += window[Jumps.STAY + state + 1 - place];
        }
        if (first > 0) {
            sum += window[Jumps.FAR_BACK];
            window[Jumps.FAR_BACK] /= first;
        }
        if (end < states) {
            sum += window[Jumps.FAR_AHEAD];
            window[Jumps.FAR_AHEAD] /= states - end;
        }
        return sum;
    }

    private int leavingRow(int place) {
        return Jumps.leaving(place == 0 ? Jumps.START : stateClasses[place - 1]);
    }

    private int emittedBeforeRow(int step) {
        return Jumps.emittedBefore(step == 0 ? Jumps.START : stepClasses[step - 1]);
    }

    private static int firstNear(int place) {
        return Math.max(0, place - 1 - Jumps.REACH);
    }

    private int endNear(int place) {
        return Math.min(states, place + Jumps.REACH);
    }
}
