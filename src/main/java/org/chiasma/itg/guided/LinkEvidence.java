package org.chiasma.itg.guided;

import org.chiasma.align.hmm.internal.Posteriors;
import org.chiasma.learn.internal.Features;
import org.chiasma.text.SentencePair;

/** What the classifier knows about the links of one sentence pair. */
final class LinkEvidence {
    private static final float LEAST_POSTERIOR = 0.003f;

    /** The mean posterior is moved this far from 0 and 1 before it is turned into log odds. */
    private static final double DOUBT = 0.02;

    private final WordFeatures sourceWords;
    private final WordFeatures targetWords;
    private final SentencePair pair;

    @FunctionalInterface
    interface Cell {
        void accept(int source, int target);
    }

    LinkEvidence(SentencePair pair, Posteriors posteriors) {
        this.pair = pair;
        sourceWords = new WordFeatures(0, pair.source(), posteriors.reverse(), posteriors.forward());
        targetWords = new WordFeatures(1, pair.target(), posteriors.forward(), posteriors.reverse());
    }

    void forEachCandidate(Cell action) {
        for (int source = 0; source < pair.source().size(); source++) {
            for (int target = 0; target < pair.target().size(); target++) {
                if (isCandidate(source, target)) {
                    action.accept(source, target);
                }
            }
        }
    }

    /** Whether the link is worth classifying: the HMMs give it a chance, or believe in one close to it. */
    boolean isCandidate(int source, int target) {
        return sourceWords.mean(source, target) > LEAST_POSTERIOR
                || sourceWords.hasNeighbour(source, target)
                || targetWords.hasNeighbour(target, source);
    }

    /** The log odds that the classifier starts from. */
    double offset(int source, int target) {
        double mean = sourceWords.mean(source, target);
        return Math.log((mean + DOUBT) / (1 - mean + DOUBT));
    }

    void addAll(int source, int target, Features features) {
        addScores(source, target, features);
        addNeighbours(source, target, features);
        addWords(source, target, features);
    }

    void addScores(int source, int target, Features features) {
        sourceWords.addScores(source, target, features);
        targetWords.addScores(target, source, features);
    }

    void addNeighbours(int source, int target, Features features) {
        sourceWords.addNeighbours(source, target, features);
        targetWords.addNeighbours(target, source, features);
    }

    void addWords(int source, int target, Features features) {
        sourceWords.addWords(source, target, targetWords, features);
        targetWords.addWords(target, source, sourceWords, features);
    }
}
