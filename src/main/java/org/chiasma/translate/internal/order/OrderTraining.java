package org.chiasma.translate.internal.order;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chiasma.align.Alignment;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.extract.Provenance;

/** Trains a reordering model on aligned text. */
public final class OrderTraining {
    /** A model, with sentences on what it learned from and how well. */
    public record Trained(OrderModel model, List<String> notes) {}

    private static final String COMMONEST = "always the commonest";

    private final OrderFeature kind;
    private final Corpus corpus;
    private final Lessons lessons;
    private final Workers workers;
    private final List<String> notes = new ArrayList<>();

    private OrderTraining(OrderFeature kind, Corpus corpus, Lessons lessons, Workers workers) {
        this.kind = kind;
        this.corpus = corpus;
        this.lessons = lessons;
        this.workers = workers;
    }

    /** {@code settings} are those with which the system's rules are extracted. */
    public static Trained train(
            OrderFeature kind,
            Corpus corpus,
            Alignment alignment,
            ExtractionSettings settings,
            Workers workers,
            Progress progress)
            throws InputException {
        Lessons lessons = Lessons.of(corpus, alignment, workers, progress.part("Tagging the source", 0, 0.2));
        OrderTraining training = new OrderTraining(kind, corpus, lessons, workers);
        training.notes.add("Learned " + kind.option() + " from "
                + Wording.count(lessons.training().size(), "pair") + ".");
        training.notes.add(lessons.tagger().description());
        Progress learning = progress.part("Learning " + kind.option(), 0.2, 1);
        Parameters parameters = switch (kind) {
            case WORD_ORDER, WORD_ORDER_FRONT -> training.wordPairs(learning);
            case PHRASE_BOUNDARIES -> training.boundaries(learning);
            case MAXENT_RULES, MAXENT_RULES_RAW ->
                training.rules(new Provenance(corpus, alignment, settings), learning);
            case MAXENT_GLUE, MAXENT_GLUE_RAW -> training.glue(learning);
        };
        progress.report(1);
        return new Trained(new OrderModel(kind, lessons.tagger(), parameters), List.copyOf(training.notes));
    }

    private Parameters wordPairs(Progress progress) {
        HashedWeights weights = WordPairs.train(lessons.training(), kind.unaligned(), progress);
        notes.addAll(WordPairs.accuracy(weights, lessons.heldOut(), kind.unaligned())
                .notes("word pairs", "in source order"));
        return new Parameters.OfWordPairs(weights, kind.unaligned());
    }

    private Parameters boundaries(Progress progress) {
        BoundaryTagger tagger = BoundaryTagger.train(lessons.training(), BoundaryTagger.USUAL_WINDOW, progress);
        notes.addAll(tagger.accuracy(lessons.heldOut(), progress).notes("tags", COMMONEST));
        return new Parameters.OfBoundaries(tagger);
    }

    private Parameters rules(Provenance provenance, Progress progress) {
        return new Parameters.OfRules(
                classifiers(
                        SourcePattern.HIERARCHICAL,
                        example -> provenance.occurrences(example.pair()),
                        "patterns",
                        progress),
                kind.value());
    }

    private Parameters glue(Progress progress) {
        Function<Example, List<Occurrence>> joins = example -> Corners.joins(
                example.pair(), example.source().length(), corpus.target().length(example.pair()), example.links());
        return new Parameters.OfGlue(classifiers(List.of(SourcePattern.X1X2), joins, "joins", progress), kind.value());
    }

    private PatternClassifiers classifiers(
            List<SourcePattern> patterns,
            Function<Example, List<Occurrence>> places,
            String decisions,
            Progress progress) {
        PatternEvents events = new PatternEvents(corpus, lessons.training(), places, progress.part(0, 0.2));
        PatternClassifiers classifiers = PatternClassifiers.train(patterns, events, workers, progress.part(0.2, 0.98));
        PatternEvents heldOut = new PatternEvents(corpus, lessons.heldOut(), places, progress.part(0.98, 1));
        notes.addAll(classifiers.accuracy(heldOut).notes(decisions, COMMONEST));
        return classifiers;
    }
}
