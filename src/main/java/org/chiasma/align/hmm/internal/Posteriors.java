package org.chiasma.align.hmm.internal;

/**
 * What the two HMMs make of one sentence pair.
 *
 * @param forward its words are the target words
 * @param reverse its words are the source words
 */
public record Posteriors(Direction forward, Direction reverse) {
    /** Each link's mean posterior. */
    public LinkMatrix mean() {
        LinkMatrix mean = new LinkMatrix(reverse.wordCount(), forward.wordCount());
        for (int source = 0; source < reverse.wordCount(); source++) {
            for (int target = 0; target < forward.wordCount(); target++) {
                mean.set(source, target, (forward.posterior(target, source) + reverse.posterior(source, target)) / 2);
            }
        }
        return mean;
    }
}
