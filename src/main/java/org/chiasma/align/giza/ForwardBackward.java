package org.chiasma.align.giza;

import java.util.Arrays;
import org.chiasma.align.internal.Counts;

/**
 * The HMM's posteriors for one sentence pair at a time. One thread owns it.
 *
 * <p>The empty word remembers the source position visited last. A position and its copy of the empty word therefore
 * have the same future, and are one <em>place</em> here; place 0 is the start.
 */
final class ForwardBackward {
    /** No jump is followed from a place, or back from a link, whose share of the probability is lower. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Jumps jumps;

    /** By place and then source position. */
    private final double[][] transitions;

    private final double[][] expectedJumps;

    /** Row {@code t} is the distribution over places once {@code t} target words are generated. */
    private final double[][] forward;

    /** The probability of each target word given those before it. */
    private final double[] scales;

    private final double[][] posteriors;
    private final double[] endings;
    private final double[] backward;
    private final int[] liveSources;
    private final double[] liveWeights;

    ForwardBackward(Jumps jumps, Room room) {
        this.jumps = jumps;
        int places = room.source() + 1;
        transitions = new double[places][places];
        expectedJumps = new double[places][places];
        forward = new double[room.target() + 1][places];
        scales = new double[room.target()];
        posteriors = room.newMatrix();
        endings = new double[places];
        backward = new double[places];
        liveSources = new int[places];
        liveWeights = new double[places];
    }

    /** Returns the natural log of the pair's probability. */
    double run(WordIds pair, double[][] translations) {
        int sources = pair.sourceLength();
        int targets = pair.targetLength();
        for (int place = 0; place <= sources; place++) {
            jumps.transitions(pair, place, transitions[place]);
            Arrays.fill(expectedJumps[place], 0, sources + 1, 0);
        }
        Arrays.fill(forward[0], 0, sources + 1, 0);
        forward[0][0] = 1;
        double logProbability = 0;
        for (int target = 0; target < targets; target++) {
            stepForward(target, sources, translations[target]);
            logProbability += Math.log(scales[target]);
        }
        jumps.endings(pair, endings);
        double ending = 0;
        for (int place = 0; place <= sources; place++) {
            ending += forward[targets][place] * endings[place];
        }
        for (int place = 0; place <= sources; place++) {
            backward[place] = endings[place] / ending;
            endings[place] = forward[targets][place] * backward[place];
        }
        for (int target = targets - 1; target >= 0; target--) {
            stepBackward(target, sources, translations[target]);
        }
        return logProbability + Math.log(ending);
    }

    /** After {@link #run}: each link's probability, by target and then source position. */
    double[][] posteriors() {
        return posteriors;
    }

    /** After {@link #run}: adds the expected jumps. */
    void countJumps(WordIds pair, Counts.Tally counts) {
        int endOrigin = jumps.endOrigin(pair);
        for (int place = 0; place <= pair.sourceLength(); place++) {
            int origin = jumps.origin(pair, place);
            for (int source = 1; source <= pair.sourceLength(); source++) {
                if (expectedJumps[place][source] > NEGLIGIBLE) {
                    counts.add(origin + source, expectedJumps[place][source]);
                }
            }
            counts.add(endOrigin + place, endings[place]);
        }
    }

    /** Leaves the scaled forward probabilities of the target word's links in its row of the posteriors. */
    private void stepForward(int target, int sources, double[] translations) {
        double[] before = forward[target];
        double[] linked = posteriors[target];
        Arrays.fill(linked, 0, sources + 1, 0);
        for (int place = 0; place <= sources; place++) {
            double mass = before[place];
            if (mass > NEGLIGIBLE) {
                double[] row = transitions[place];
                for (int source = 1; source <= sources; source++) {
                    linked[source] += mass * row[source];
                }
            }
        }
        double unlinked = Jumps.TO_EMPTY * translations[WordIds.EMPTY];
        double total = unlinked;
        for (int source = 1; source <= sources; source++) {
            linked[source] *= translations[source];
            total += linked[source];
        }
        scales[target] = total;
        double inverse = 1 / total;
        double[] after = forward[target + 1];
        for (int place = 0; place <= sources; place++) {
            linked[place] *= inverse;
            after[place] = linked[place] + before[place] * unlinked * inverse;
        }
    }

    private void stepBackward(int target, int sources, double[] translations) {
        double[] posterior = posteriors[target];
        double inverse = 1 / scales[target];
        int live = 0;
        for (int source = 1; source <= sources; source++) {
            posterior[source] *= backward[source];
            liveSources[live] = source;
            liveWeights[live] = translations[source] * backward[source] * inverse;
            live += posterior[source] > NEGLIGIBLE ? 1 : 0;
        }
        double unlinked = Jumps.TO_EMPTY * translations[WordIds.EMPTY] * inverse;
        double[] before = forward[target];
        for (int place = 0; place <= sources; place++) {
            backward[place] *= unlinked;
            posterior[WordIds.EMPTY] += before[place] * backward[place];
            if (before[place] > NEGLIGIBLE) {
                backward[place] += jumpFrom(place, before[place], live);
            }
        }
    }

    /** Notes the expected jumps from a place to the live sources, and returns their part of its backward probability. */
    private double jumpFrom(int place, double mass, int live) {
        double[] row = transitions[place];
        double[] expected = expectedJumps[place];
        double total = 0;
        for (int entry = 0; entry < live; entry++) {
            int source = liveSources[entry];
            double onward = row[source] * liveWeights[entry];
            expected[source] += mass * onward;
            total += onward;
        }
        return total;
    }
}
