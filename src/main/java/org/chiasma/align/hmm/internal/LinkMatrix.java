package org.chiasma.align.hmm.internal;

import org.chiasma.align.AlignedPair;
import org.chiasma.align.Links;

/** A probability for each link of one sentence pair. */
public final class LinkMatrix {
    private final int sourceLength;
    private final int targetLength;
    private final float[] cells;

    /** A matrix of zeros. */
    public LinkMatrix(int sourceLength, int targetLength) {
        this.sourceLength = sourceLength;
        this.targetLength = targetLength;
        cells = new float[sourceLength * targetLength];
    }

    public float get(int source, int target) {
        return cells[source * targetLength + target];
    }

    /** Rounding may have taken the probability a little above 1; it is cut back. */
    public void set(int source, int target, float probability) {
        cells[source * targetLength + target] = probability > 1 ? 1 : probability;
    }

    /** The links that are more probable than {@code threshold}. */
    public Links above(double threshold) {
        Links.Builder links = new Links.Builder();
        for (int source = 0; source < sourceLength; source++) {
            for (int target = 0; target < targetLength; target++) {
                if (get(source, target) > threshold) {
                    links.add(source, target);
                }
            }
        }
        return links.build();
    }

    /** The links with, as their confidence, the F-measure that these probabilities expect of them. */
    public AlignedPair answer(Links links) {
        double expected = 0;
        for (float probability : cells) {
            expected += probability;
        }
        double correct = 0;
        for (int link = 0; link < links.size(); link++) {
            correct += get(links.source(link), links.target(link));
        }
        return new AlignedPair(links, links.isEmpty() ? 0 : (float) (2 * correct / (links.size() + expected)), false);
    }
}
