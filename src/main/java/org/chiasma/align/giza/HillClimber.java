package org.chiasma.align.giza;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches the alignments of one sentence pair under IBM 3 or 4, by moving one target word or swapping two.
 *
 * <p>A change alters the probability by a lexical, a fertility and a distortion factor. The first two cost a few
 * multiplications. The third is worked out only if the change could win when every cept that it touches got
 * probability 1, so the climb is the same as if all neighbours were scored.
 */
final class HillClimber {
    /** A step must gain more than rounding could explain. */
    private static final double LEAST_GAIN = 1.00001;

    /** A neighbour is left out if its ratio, with or without the distortion factor, is lower. */
    static final double NEGLIGIBLE = 1e-5;

    private final WordIds pair;
    private final double[][] translations;
    private final Fertilities fertilities;
    private final Distortion distortion;
    private final Cepts cepts;

    /** By source position: the distortion probability of its cept. */
    private final double[] placements;

    /** By source position: the most that distortion can gain from a change to its cept. */
    private final double[] headroom;

    /** By source position: the fertility factors for one more word (0 if it is full) and for one fewer. */
    private final double[] growing;

    private final double[] shrinking;

    /** By target position: one over its present translation probability. */
    private final double[] releasing;

    private final int[] affected = new int[Change.MAX_AFFECTED];

    /** Takes over {@code cepts}, which must be feasible. */
    HillClimber(WordIds pair, double[][] translations, Fertilities fertilities, Distortion distortion, Cepts cepts) {
        this.pair = pair;
        this.translations = translations;
        this.fertilities = fertilities;
        this.distortion = distortion;
        this.cepts = cepts;
        placements = new double[pair.sourceLength() + 1];
        headroom = new double[placements.length];
        growing = new double[placements.length];
        shrinking = new double[placements.length];
        releasing = new double[pair.targetLength()];
        refresh();
    }

    /** Takes the best change until none makes the alignment more probable. */
    void climb() {
        for (Change step = bestChange(); step != null; step = bestChange()) {
            step.apply(cepts);
            refresh();
        }
    }

    /** The present alignment and those one change away. */
    Neighbourhood neighbourhood() {
        List<Change> changes = new ArrayList<>();
        double[] noHeadroom = new double[headroom.length];
        Arrays.fill(noHeadroom, 1);
        scan(noHeadroom, NEGLIGIBLE, change -> {
            if (change.ratio() > NEGLIGIBLE) {
                changes.add(change);
            }
            return NEGLIGIBLE;
        });
        return new Neighbourhood(pair, cepts, changes);
    }

    /** The natural log of the probability of the target with the present alignment. */
    double logProbability() {
        double sum = 0;
        for (int source = 0; source <= pair.sourceLength(); source++) {
            sum += fertilities.logProbability(pair, source, cepts.fertility(source)) + Math.log(placements[source]);
        }
        for (double inverse : releasing) {
            sum -= Math.log(inverse);
        }
        return sum;
    }

    private @Nullable Change bestChange() {
        Best best = new Best();
        scan(headroom, LEAST_GAIN, best);
        return best.change;
    }

    /** Shows {@code visitor} each change whose ratio could pass the bar if its cepts gained {@code allowance}. */
    private void scan(double[] allowance, double firstBar, Visitor visitor) {
        double bar = firstBar;
        int sources = pair.sourceLength();
        int targets = pair.targetLength();
        for (int target = 0; target < targets; target++) {
            int from = cepts.sourceOf(target);
            double[] row = translations[target];
            double leaving = releasing[target] * shrinking[from];
            double own = allowance[from];
            for (int to = 0; to <= sources; to++) {
                double ratio = leaving * row[to] * growing[to];
                if (ratio * own * allowance[to] > bar && to != from) {
                    bar = visitor.visit(withDistortion(new Change(target, from, to, Change.NOBODY, ratio)));
                }
            }
            for (int partner = target + 1; partner < targets; partner++) {
                int to = cepts.sourceOf(partner);
                double ratio = releasing[target] * row[to] * releasing[partner] * translations[partner][from];
                if (ratio * own * allowance[to] > bar && to != from) {
                    bar = visitor.visit(withDistortion(new Change(target, from, to, partner, ratio)));
                }
            }
        }
    }

    private Change withDistortion(Change change) {
        int count = change.affected(cepts, distortion, affected);
        double before = 1;
        double after = 1;
        change.apply(cepts);
        for (int entry = 0; entry < count; entry++) {
            before *= placements[affected[entry]];
            after *= distortion.ofCept(pair, cepts, affected[entry]);
        }
        change.undo(cepts);
        return change.times(after / before);
    }

    private void refresh() {
        placements[WordIds.EMPTY] = 1;
        for (int source = pair.sourceLength(); source >= 0; source--) {
            if (source != WordIds.EMPTY) {
                placements[source] = distortion.ofCept(pair, cepts, source);
            }
            double following = distortion.looksBack() ? placements[cepts.next(source)] : 1;
            headroom[source] = 1 / (placements[source] * following);
            int fertility = cepts.fertility(source);
            growing[source] = fertilities.growth(pair, source, fertility);
            shrinking[source] = fertility == 0 ? 0 : 1 / fertilities.growth(pair, source, fertility - 1);
        }
        for (int target = 0; target < releasing.length; target++) {
            releasing[target] = 1 / translations[target][cepts.sourceOf(target)];
        }
    }

    private interface Visitor {
        /** Returns the ratio that later changes must pass to be of interest. */
        double visit(Change change);
    }

    private static final class Best implements Visitor {
        private @Nullable Change change;
        private double ratio = LEAST_GAIN;

        @Override
        public double visit(Change candidate) {
            if (candidate.ratio() > ratio) {
                change = candidate;
                ratio = candidate.ratio();
            }
            return ratio;
        }
    }
}
