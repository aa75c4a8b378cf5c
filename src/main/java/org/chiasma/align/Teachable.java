package org.chiasma.align;

import java.util.Map;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** A model that can be improved with gold links. */
public interface Teachable extends AlignmentModel {
    /**
     * Learns from the pairs of {@code corpus} that {@code gold} covers, which must be at least two. Teaching a taught
     * model starts afresh from its unsupervised part. The result is read by the same aligner as this model.
     */
    Taught learn(Corpus corpus, Alignment gold, Workers workers, Progress progress);

    /**
     * What was learned.
     *
     * @param heldOut for each gold pair, by its number in the corpus, the answer of a model that did not learn from it
     * @param folds the number of cross-validation folds behind {@code heldOut}
     */
    record Taught(AlignmentModel model, Map<Integer, AlignedPair> heldOut, int folds) {}
}
