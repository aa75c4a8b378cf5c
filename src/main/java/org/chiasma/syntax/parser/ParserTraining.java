package org.chiasma.syntax.parser;

import java.util.List;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * How to train a {@link TrainedParser}. The model is the same bytes at any thread count.
 *
 * @param strategies one, or the members of an ensemble
 * @param beam how many derivations the search keeps; time grows with it
 * @param passes how often the treebank is gone through
 * @param jackknife whether the parser also learns from tags that a tagger gave to sentences which it had not seen; that
 *     helps on untagged text, and takes longer
 */
public record ParserTraining(List<Strategy> strategies, int beam, int passes, boolean jackknife, long seed) {
    public static final int MAX_BEAM = 256;
    public static final int MAX_PASSES = 1000;

    /** The single parser. */
    public static final ParserTraining SINGLE =
            new ParserTraining(List.of(new Strategy(TransitionSystem.ARC_STANDARD, false)), 8, 8, false, 1);

    /** The Blended ensemble: every system in both directions. */
    public static final ParserTraining BLENDED = SINGLE.withStrategies(Strategy.all());

    public ParserTraining {
        strategies = List.copyOf(strategies);
        if (strategies.isEmpty() || beam < 1 || beam > MAX_BEAM || passes < 1 || passes > MAX_PASSES) {
            throw new IllegalArgumentException("There must be a strategy, a beam from 1 to " + MAX_BEAM
                    + " and from 1 to " + MAX_PASSES + " passes");
        }
    }

    public ParserTraining withStrategies(List<Strategy> others) {
        return new ParserTraining(others, beam, passes, jackknife, seed);
    }

    /**
     * Trains all parts of the model.
     *
     * @param trees parsed sentences, of which at least one has words
     * @param name what the model's description calls them
     */
    public TrainedParser train(List<DependencyTree> trees, String name, Workers workers, Progress progress) {
        List<DependencyTree> usable = trees.stream()
                .filter(tree -> tree.size() > 0 && tree.isParsed())
                .toList();
        if (usable.isEmpty()) {
            throw new IllegalArgumentException("There is no parsed sentence to learn from");
        }
        return new TrainingRun(this, usable, workers, progress.part("Training the parser", 0, 1)).train(name);
    }
}
