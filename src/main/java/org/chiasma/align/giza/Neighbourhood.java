package org.chiasma.align.giza;

import java.util.Arrays;
import java.util.List;
import org.chiasma.align.internal.Counts;

/**
 * An alignment and those one move or swap away, which stand in for all alignments in the E-step of IBM 3 and 4. Each
 * count is that of the central alignment, corrected by what the neighbours change.
 */
final class Neighbourhood {
    private final WordIds pair;
    private final Cepts centre;
    private final List<Change> changes;

    /** The posterior of the central alignment. */
    private final double centreShare;

    Neighbourhood(WordIds pair, Cepts centre, List<Change> changes) {
        this.pair = pair;
        this.centre = centre;
        this.changes = changes;
        double total = 1;
        for (Change change : changes) {
            total += change.ratio();
        }
        centreShare = 1 / total;
    }

    double centreShare() {
        return centreShare;
    }

    /** Fills {@code posteriors}, by target and then source position, with each link's probability. */
    void posteriors(double[][] posteriors) {
        for (int target = 0; target < pair.targetLength(); target++) {
            Arrays.fill(posteriors[target], 0, pair.sourceLength() + 1, 0);
            posteriors[target][centre.sourceOf(target)] = 1;
        }
        for (Change change : changes) {
            double share = change.ratio() * centreShare;
            posteriors[change.target()][change.from()] -= share;
            posteriors[change.target()][change.to()] += share;
            if (change.isSwap()) {
                posteriors[change.partner()][change.to()] -= share;
                posteriors[change.partner()][change.from()] += share;
            }
        }
    }

    void countFertilities(Counts.Tally counts) {
        double[] fewer = new double[pair.sourceLength() + 1];
        double[] more = new double[fewer.length];
        for (Change change : changes) {
            if (!change.isSwap()) {
                fewer[change.from()] += change.ratio() * centreShare;
                more[change.to()] += change.ratio() * centreShare;
            }
        }
        for (int source = 1; source <= pair.sourceLength(); source++) {
            int slot = Fertilities.slot(pair.source(source), centre.fertility(source));
            counts.add(slot, 1 - fewer[source] - more[source]);
            if (fewer[source] > 0) {
                counts.add(slot - 1, fewer[source]);
            }
            if (more[source] > 0) {
                counts.add(slot + 1, more[source]);
            }
        }
    }

    /** Counts the events of {@code distortion}, which need not be the one that scored the neighbours. */
    void countDistortion(Distortion distortion, Counts.Tally counts) {
        double[] altered = new double[pair.sourceLength() + 1];
        int[] affected = new int[Change.MAX_AFFECTED];
        for (Change change : changes) {
            double share = change.ratio() * centreShare;
            int count = change.affected(centre, distortion, affected);
            change.apply(centre);
            for (int entry = 0; entry < count; entry++) {
                distortion.count(pair, centre, affected[entry], share, counts);
                altered[affected[entry]] += share;
            }
            change.undo(centre);
        }
        for (int source = 1; source <= pair.sourceLength(); source++) {
            distortion.count(pair, centre, source, 1 - altered[source], counts);
        }
    }
}
