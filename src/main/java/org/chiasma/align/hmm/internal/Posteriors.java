package org.chiasma.align.hmm.internal;

/** The probability of each link of one sentence pair under each of the two HMMs. */
public final class Posteriors {
    private final int sourceLength;
    private final int targetLength;

    /** At {@code target * sourceLength + source}. */
    private final float[] forward;

    /** At {@code source * targetLength + target}. */
    private final float[] reverse;

    Posteriors(int sourceLength, int targetLength, float[] forward, float[] reverse) {
        this.sourceLength = sourceLength;
        this.targetLength = targetLength;
        this.forward = forward;
        this.reverse = reverse;
    }

    public int sourceLength() {
        return sourceLength;
    }

    public int targetLength() {
        return targetLength;
    }

    /** For one target word, these add up to at most 1. */
    public float forward(int source, int target) {
        return forward[target * sourceLength + source];
    }

    /** For one source word, these add up to at most 1. */
    public float reverse(int source, int target) {
        return reverse[source * targetLength + target];
    }

    /** The mean of the two directions. */
    public LinkMatrix mean() {
        LinkMatrix mean = new LinkMatrix(sourceLength, targetLength);
        for (int source = 0; source < sourceLength; source++) {
            for (int target = 0; target < targetLength; target++) {
                mean.set(source, target, (forward(source, target) + reverse(source, target)) / 2);
            }
        }
        return mean;
    }
}
