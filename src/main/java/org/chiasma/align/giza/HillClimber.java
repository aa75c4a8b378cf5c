package org.chiasma.align.giza;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches the alignments of one sentence pair under IBM 3 or 4, by moving one target word or swapping two.
 *
 * <p>It keeps a list of the changes worth considering. After a step, only those that touch a cept near it are scored
 * again, so the climb is the same as if the list were made anew each time.
 */
final class HillClimber {
    /** A step must gain more than rounding could explain. */
    private static final double LEAST_GAIN = 1.00001;

    /**
     * A change is not considered if its ratio is lower, with IBM 4's distortion or before it. That factor is the only
     * one that takes more than a multiplication, and it seldom makes up for so much.
     */
    private static final double NEGLIGIBLE = 1e-4;

    private final WordIds pair;
    private final Fertilities fertilities;
    private final Cepts cepts;

    /** Null in IBM 3, whose distortion is part of {@link #links}. */
    private final @Nullable Placements placements;

    /** By target and then source position: the factors that depend on one link alone. */
    private final double[][] links;

    /** By target position: one over the factor of its present link. */
    private final double[] releasing;

    /** By source position: the fertility factors for one more word (0 if it is full) and for one fewer. */
    private final double[] growing;

    private final double[] shrinking;

    /** The source positions whose changes need scoring, as flags and as a list. */
    private final boolean[] isStale;

    private final IntArrayList stale = new IntArrayList();
    private final List<Change> changes = new ArrayList<>();

    /** Takes over {@code translations} and {@code cepts}, which must be feasible, and changes both. */
    HillClimber(WordIds pair, double[][] translations, Fertilities fertilities, Distortion distortion, Cepts cepts) {
        this.pair = pair;
        this.fertilities = fertilities;
        this.cepts = cepts;
        placements = distortion instanceof RelativeDistortion ibm4 ? new Placements(pair, ibm4, cepts) : null;
        links = translations;
        if (distortion instanceof AbsoluteDistortion ibm3) {
            ibm3.weigh(pair, links);
        }
        releasing = new double[pair.targetLength()];
        growing = new double[pair.sourceLength() + 1];
        shrinking = new double[growing.length];
        isStale = new boolean[growing.length];
        markStale(0, pair.sourceLength());
        rescore();
    }

    /** Takes the best change until none makes the alignment more probable. */
    void climb() {
        for (Change step = bestGain(); step != null; step = bestGain()) {
            step.apply(cepts);
            markStaleAround(step.from());
            markStaleAround(step.to());
            rescore();
        }
    }

    /** The present alignment and those one change away. It lasts until the next step. */
    Neighbourhood neighbourhood() {
        return new Neighbourhood(pair, cepts, changes);
    }

    /** The natural log of the probability of the target with the present alignment. */
    double logProbability() {
        double sum = placements == null ? 0 : placements.logProbability();
        for (int source = 0; source <= pair.sourceLength(); source++) {
            double orders = 1;
            for (int fertility = 2; fertility <= cepts.fertility(source); fertility++) {
                orders *= moreOrders(source, fertility);
            }
            sum += fertilities.logProbability(pair, source, cepts.fertility(source));
            sum += Math.log(orders);
        }
        for (double inverse : releasing) {
            sum -= Math.log(inverse);
        }
        return sum;
    }

    private @Nullable Change bestGain() {
        Change best = null;
        for (Change change : changes) {
            if (change.ratio() > (best == null ? LEAST_GAIN : best.ratio())) {
                best = change;
            }
        }
        return best;
    }

    /** Replaces the changes from or to a stale position. None is stale afterwards. */
    private void rescore() {
        refreshFactors();
        changes.removeIf(change -> isStale[change.from()] || isStale[change.to()]);
        for (int target = 0; target < releasing.length; target++) {
            scoreMoves(target);
            if (isStale[cepts.sourceOf(target)]) {
                scoreSwaps(target);
            }
        }
        Arrays.fill(isStale, false);
        stale.clear();
    }

    private void scoreMoves(int target) {
        int from = cepts.sourceOf(target);
        double[] row = links[target];
        double leaving = releasing[target] * shrinking[from];
        boolean all = isStale[from];
        int[] staleSources = stale.elements();
        int count = all ? growing.length : stale.size();
        for (int entry = 0; entry < count; entry++) {
            int to = all ? entry : staleSources[entry];
            double ratio = leaving * row[to] * growing[to];
            if (ratio > NEGLIGIBLE && to != from) {
                consider(new Change(target, from, to, Change.NOBODY, ratio));
            }
        }
    }

    /** A swap between two stale cepts is left to the earlier of its two words. */
    private void scoreSwaps(int target) {
        int from = cepts.sourceOf(target);
        double[] row = links[target];
        double leaving = releasing[target];
        int first = stale.size() == isStale.length ? target + 1 : 0;
        for (int partner = first; partner < releasing.length; partner++) {
            int to = cepts.sourceOf(partner);
            double ratio = leaving * row[to] * releasing[partner] * links[partner][from];
            if (ratio > NEGLIGIBLE && to != from && (partner > target || !isStale[to])) {
                consider(new Change(target, from, to, partner, ratio));
            }
        }
    }

    private void consider(Change change) {
        Change scored = placements == null ? change : change.times(placements.ratio(change));
        if (scored.ratio() > NEGLIGIBLE) {
            changes.add(scored);
        }
    }

    /** In IBM 4 a cept bears on every source position from the cept before it to the one after. */
    private void markStaleAround(int source) {
        if (placements == null || source == WordIds.EMPTY) {
            markStale(source, source);
        } else {
            int next = cepts.next(source);
            markStale(Math.max(1, cepts.previous(source)), next == 0 ? pair.sourceLength() : next);
        }
    }

    private void markStale(int first, int last) {
        for (int source = first; source <= last; source++) {
            if (!isStale[source]) {
                isStale[source] = true;
                stale.add(source);
            }
        }
    }

    private void refreshFactors() {
        for (int entry = 0; entry < stale.size(); entry++) {
            int source = stale.getInt(entry);
            int fertility = cepts.fertility(source);
            growing[source] = growth(source, fertility);
            shrinking[source] = fertility == 0 ? 0 : 1 / growth(source, fertility - 1);
            if (placements != null && source != WordIds.EMPTY) {
                placements.refresh(source);
            }
        }
        for (int target = 0; target < releasing.length; target++) {
            if (isStale[cepts.sourceOf(target)]) {
                releasing[target] = 1 / links[target][cepts.sourceOf(target)];
            }
        }
    }

    private double growth(int source, int fertility) {
        return fertilities.growth(pair, source, fertility) * moreOrders(source, fertility + 1);
    }

    /** IBM 3 counts the φ! orders in which a word can generate its cept; this is φ! / (φ − 1)!. */
    private int moreOrders(int source, int fertility) {
        return placements == null && source != WordIds.EMPTY ? fertility : 1;
    }
}
