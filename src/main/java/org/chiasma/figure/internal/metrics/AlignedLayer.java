package org.chiasma.figure.internal.metrics;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.chiasma.align.Alignment;
import org.chiasma.align.Explanation;
import org.chiasma.metrics.internal.ThresholdSweep;
import org.chiasma.task.Job;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.jspecify.annotations.Nullable;

/** A layer as the dashboard sees it. It keeps what is slow to work out about it, so use the same one again. */
public final class AlignedLayer {
    /**
     * How a trained layer came about.
     *
     * @param run the name of its training, which several layers may share
     * @param seconds for training and aligning
     * @param curves log-likelihood per token after each iteration, by stage
     * @param confidence of a pair, from 0 to 1
     * @param posteriors loads the model; gives none if it has learned from gold, which its posteriors would betray
     */
    public record History(
            String run,
            double seconds,
            Map<String, List<Double>> curves,
            IntToDoubleFunction confidence,
            Job<Optional<IntFunction<Explanation>>> posteriors) {}

    private record Swept(Alignment gold, Optional<ThresholdSweep> sweep) {}

    private final String name;
    private final Corpus corpus;
    private final Alignment alignment;
    private final @Nullable History history;
    private final Memo<List<Integer>, LayerShape> shapes = new Memo<>();
    private volatile @Nullable Swept swept;

    public AlignedLayer(String name, Corpus corpus, Alignment alignment, @Nullable History history) {
        this.name = name;
        this.corpus = corpus;
        this.alignment = alignment;
        this.history = history;
    }

    public String name() {
        return name;
    }

    public Alignment alignment() {
        return alignment;
    }

    Optional<History> history() {
        return Optional.ofNullable(history);
    }

    /** On those of {@code pairs} that it covers. */
    LayerShape shape(List<Integer> pairs, Workers workers, Progress progress) {
        return shapes.of(pairs, () -> LayerShape.of(name, corpus, alignment, pairs, workers, progress));
    }

    /** None if it has no posteriors to speak of. */
    Optional<ThresholdSweep> sweep(Alignment gold, List<Integer> pairs, Workers workers, Progress progress)
            throws IOException {
        Swept known = swept;
        if (known == null || !known.gold().equals(gold)) {
            Optional<IntFunction<Explanation>> posteriors =
                    history == null ? Optional.empty() : history.posteriors().run(progress);
            known = new Swept(
                    gold, posteriors.map(model -> ThresholdSweep.of(corpus, gold, pairs, model, workers, progress)));
            swept = known;
        }
        return known.sweep();
    }
}
