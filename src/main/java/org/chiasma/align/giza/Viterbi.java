package org.chiasma.align.giza;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The HMM's best alignment of one sentence pair at a time. One thread owns it. Places are those of {@link
 * ForwardBackward}.
 */
final class Viterbi {
    private final Jumps jumps;

    /** By place and then source position. */
    private final double[][] transitions;

    /** Row {@code t} has the best path to each place once {@code t} target words are generated, scaled to at most 1. */
    private final double[][] best;

    /** Whether the best path to a place after a target word gives that word to the empty word. */
    private final boolean[][] stayed;

    private final double[] endings;

    Viterbi(Jumps jumps, Room room) {
        this.jumps = jumps;
        int places = room.source() + 1;
        transitions = new double[places][places];
        best = new double[room.target() + 1][places];
        stayed = new boolean[room.target()][places];
        endings = new double[places];
    }

    /** The source position of each target word. */
    int[] align(WordIds pair, double[][] translations) {
        int sources = pair.sourceLength();
        int[] choices = new int[pair.targetLength()];
        for (int place = 0; place <= sources; place++) {
            jumps.transitions(pair, place, transitions[place]);
        }
        Arrays.fill(best[0], 0, sources + 1, 0);
        best[0][0] = 1;
        for (int target = 0; target < choices.length; target++) {
            step(target, sources, translations[target]);
        }
        jumps.endings(pair, endings);
        int place = bestPlace(best[choices.length], sources, last -> endings[last]);
        for (int target = choices.length - 1; target >= 0; target--) {
            if (!stayed[target][place]) {
                int source = place;
                choices[target] = source;
                place = bestPlace(best[target], sources, from -> transitions[from][source]);
            }
        }
        return choices;
    }

    private void step(int target, int sources, double[] translations) {
        double[] before = best[target];
        double[] after = best[target + 1];
        Arrays.fill(after, 0, sources + 1, 0);
        // Smoothing takes the best place anywhere with at least this share, so a place below it never wins a jump.
        double hopeless = Jumps.SMOOTHING / sources;
        for (int place = 0; place <= sources; place++) {
            double score = before[place];
            if (score >= hopeless) {
                double[] row = transitions[place];
                for (int source = 1; source <= sources; source++) {
                    after[source] = Math.max(after[source], score * row[source]);
                }
            }
        }
        double unlinked = Jumps.TO_EMPTY * translations[WordIds.EMPTY];
        boolean[] stays = stayed[target];
        double top = 0;
        for (int place = 0; place <= sources; place++) {
            double jumping = after[place] * translations[place];
            double staying = before[place] * unlinked;
            stays[place] = staying >= jumping;
            after[place] = Math.max(jumping, staying);
            top = Math.max(top, after[place]);
        }
        double inverse = 1 / top;
        for (int place = 0; place <= sources; place++) {
            after[place] *= inverse;
        }
    }

    private static int bestPlace(double[] scores, int sources, IntToDoubleFunction onward) {
        int bestPlace = 0;
        double top = 0;
        for (int place = 0; place <= sources; place++) {
            double score = scores[place] * onward.applyAsDouble(place);
            if (score > top) {
                top = score;
                bestPlace = place;
            }
        }
        return bestPlace;
    }
}
