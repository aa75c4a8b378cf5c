package org.chiasma.metrics;

import java.util.List;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;

/**
 * The statistics from which precision, recall and alignment error rate follow (Och and Ney 2003). They add up over
 * sentences. All scores are fractions from 0 to 1; with nothing predicted precision is 1, and with no sure link recall
 * is 1.
 *
 * @param sure the sure gold links
 * @param sureFound the predicted links that are sure in the gold
 * @param possibleFound the predicted links that are in the gold, sure or possible
 */
public record LinkCounts(long predicted, long sure, long sureFound, long possibleFound) {
    public static final LinkCounts ZERO = new LinkCounts(0, 0, 0, 0);

    public static LinkCounts of(Links gold, Links predicted) {
        int sure = 0;
        int sureFound = 0;
        int possibleFound = 0;
        for (int link = 0; link < gold.size(); link++) {
            boolean found = predicted.contains(gold.source(link), gold.target(link));
            sure += gold.isSure(link) ? 1 : 0;
            sureFound += found && gold.isSure(link) ? 1 : 0;
            possibleFound += found ? 1 : 0;
        }
        return new LinkCounts(predicted.size(), sure, sureFound, possibleFound);
    }

    /** The sum over the pairs that the gold covers. A pair that {@code predicted} misses counts as having no links. */
    public static LinkCounts of(Alignment gold, Alignment predicted) {
        LinkCounts sum = ZERO;
        for (int pair = 0; pair < gold.size(); pair++) {
            if (gold.covers(pair)) {
                sum = sum.plus(of(gold.links(pair), predicted.links(pair)));
            }
        }
        return sum;
    }

    /** The counts of some sentences as a table that can be resampled. */
    public static Statistics table(List<LinkCounts> sentences) {
        return Statistics.of(
                4,
                sentences.stream()
                        .map(each -> new double[] {each.predicted, each.sure, each.sureFound, each.possibleFound})
                        .toList());
    }

    /** The counts in a sum of rows of a {@link #table}. */
    public static LinkCounts ofSum(double[] sum) {
        return new LinkCounts((long) sum[0], (long) sum[1], (long) sum[2], (long) sum[3]);
    }

    public LinkCounts plus(LinkCounts other) {
        return new LinkCounts(
                predicted + other.predicted,
                sure + other.sure,
                sureFound + other.sureFound,
                possibleFound + other.possibleFound);
    }

    public double precision() {
        return predicted == 0 ? 1 : possibleFound / (double) predicted;
    }

    public double recall() {
        return sure == 0 ? 1 : sureFound / (double) sure;
    }

    public double f1() {
        double sum = precision() + recall();
        return sum == 0 ? 0 : 2 * precision() * recall() / sum;
    }

    public double aer() {
        return predicted + sure == 0 ? 0 : 1 - (sureFound + possibleFound) / (double) (predicted + sure);
    }
}
