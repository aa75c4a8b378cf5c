package org.chiasma.itg.guided;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.Teachable;
import org.chiasma.align.hmm.internal.Pieces;
import org.chiasma.learn.internal.LogisticRegression;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;

/** Fits a {@link LinkClassifier} to gold links, and one more for each fold of a cross-validation. */
final class Teaching {
    private static final int MOST_FOLDS = 5;
    private static final double LEAST_PENALTY = 1.5;

    /** Divided by the number of gold pairs to the power 1.5, this is added to the penalty: a few pairs can be far from typical. */
    private static final double SCARCITY_PENALTY = 200;

    /** Of gold with more tokens than this, on both sides together, an even sample is learned from. */
    private static final int MOST_TOKENS = 100_000;

    private final GuidedItgModel model;
    private final Corpus corpus;
    private final Alignment gold;

    /** The numbers of the gold pairs. */
    private final int[] pairs;

    private final int folds;
    private final int stride;

    Teaching(GuidedItgModel model, Corpus corpus, Alignment gold) {
        this.model = model;
        this.corpus = corpus;
        this.gold = gold;
        pairs = IntStream.range(0, Math.min(gold.size(), corpus.size()))
                .filter(gold::covers)
                .toArray();
        if (pairs.length < 2) {
            throw new IllegalArgumentException("Learning needs at least two gold pairs, not " + pairs.length);
        }
        long tokens = IntStream.of(pairs)
                .mapToLong(
                        pair -> corpus.source().length(pair) + corpus.target().length(pair))
                .sum();
        stride = (int) (tokens / MOST_TOKENS) + 1;
        folds = Math.min(MOST_FOLDS, pairs.length);
    }

    Teachable.Taught run(Workers workers, Progress progress) {
        LogisticRegression regression = examples(progress.part("Reading the gold", 0, 0.15));
        Progress fitting = progress.part("Learning from gold", 0.15, 0.9);
        double penalty = LEAST_PENALTY + SCARCITY_PENALTY / (pairs.length * Math.sqrt(pairs.length));
        // The last model leaves out no fold. Each fit holds many dense vectors, so few run at once.
        List<GuidedItgModel> models = new Workers(Math.min(2, workers.threads()))
                .map(
                        folds + 1,
                        1,
                        left -> model.with(new LinkClassifier(
                                regression.fit(fold -> fold != left, penalty, fitting::checkCancelled))),
                        fitting);
        List<AlignedPair> answers = workers.map(
                pairs.length,
                8,
                index ->
                        models.get(fold(index)).align(corpus.pair(pairs[index])).get(0),
                progress.part("Cross-validating", 0.9, 1));
        Map<Integer, AlignedPair> heldOut = new TreeMap<>();
        for (int index = 0; index < pairs.length; index++) {
            heldOut.put(pairs[index], answers.get(index));
        }
        return new Teachable.Taught(models.get(folds), Collections.unmodifiableMap(heldOut), folds);
    }

    private int fold(int index) {
        return index / stride % folds;
    }

    private LogisticRegression examples(Progress progress) {
        LogisticRegression regression = new LogisticRegression();
        for (int index = 0; index < pairs.length; index += stride) {
            progress.report(index / (double) pairs.length);
            SentencePair pair = corpus.pair(pairs[index]);
            if (new Pieces(pair).isWhole()) {
                addExamples(regression, fold(index), pair, gold.links(pairs[index]));
            }
        }
        return regression;
    }

    /** A possible link is neither right nor wrong and is left out, unless the pair has no sure link. */
    private void addExamples(LogisticRegression regression, int fold, SentencePair pair, Links links) {
        boolean anySure = !links.filter(links::isSure).isEmpty();
        LinkEvidence evidence = new LinkEvidence(pair, model.hmm().posteriors(pair));
        evidence.forEachCandidate((source, target) -> {
            boolean linked = links.contains(source, target);
            if (!linked || !anySure || links.containsSure(source, target)) {
                regression.add(
                        fold,
                        linked,
                        evidence.offset(source, target),
                        features -> evidence.addAll(source, target, features));
            }
        });
    }
}
