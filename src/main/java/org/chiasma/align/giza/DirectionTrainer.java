package org.chiasma.align.giza;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.internal.Counts;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.Vocabulary;

/** Trains the stages of one direction, each from the one before. */
final class DirectionTrainer {
    /** The time to index the word pairs, relative to an iteration of IBM 1. */
    private static final double INDEXING_COST = 0.4;

    /** The part of an iteration that comes before the lexicon is pruned. */
    private static final double COUNTING = 0.98;

    private final Corpus corpus;
    private final Direction direction;
    private final AlignerSettings settings;
    private final List<Layer.Directed> needed;
    private final Timeline timeline;
    private final LexiconTrainer lexicon;
    private final Map<Layer.Directed, DirectedModel> kept = new HashMap<>();

    /** Will keep those models of its direction that {@code layers} need. */
    DirectionTrainer(
            Corpus corpus,
            Direction direction,
            AlignerSettings settings,
            List<Layer> layers,
            Workers workers,
            Timeline timeline) {
        this.corpus = direction == Direction.FORWARD ? corpus : corpus.swapped();
        this.direction = direction;
        this.settings = settings;
        this.needed = GizaModel.neededBy(layers);
        this.timeline = timeline;
        Progress indexing = timeline.next("Indexing word pairs, " + direction.label(), INDEXING_COST);
        lexicon = new LexiconTrainer(this.corpus, direction.label(), workers, indexing);
    }

    /** What training up to {@code last} takes from the timeline. */
    static double cost(Stage last, AlignerSettings settings) {
        return INDEXING_COST
                + last.withEarlier().stream()
                        .mapToDouble(stage -> stage.cost() * settings.get(stage.iterations()))
                        .sum();
    }

    Map<Layer.Directed, DirectedModel> trainIbm1() {
        for (int iteration = 1; iteration <= iterations(Stage.IBM1); iteration++) {
            iterate(Stage.IBM1, iteration, tallies -> Expectation.wordByWord());
        }
        keep(Stage.IBM1, Ibm1Model::new);
        return kept;
    }

    Map<Layer.Directed, DirectedModel> trainAll(WordClasses sourceClasses, WordClasses targetClasses) {
        trainIbm1();
        Jumps jumps = trainHmm(sourceClasses);
        keep(Stage.HMM, saved -> new HmmModel(saved, jumps));

        AbsoluteDistortion absolute = AbsoluteDistortion.unseen(longestSources());
        Tables first = fertilityIteration(
                Stage.IBM3,
                1,
                absolute,
                (fertilityCounts, distortionCounts) ->
                        Expectation.transfer(jumps, absolute, fertilityCounts, distortionCounts));
        Tables ibm3 = climb(Stage.IBM3, 2, jumps, first, absolute);
        keep(Stage.IBM3, saved -> ibm3.model(saved, jumps));

        Tables ibm4 = climb(Stage.IBM4, 1, jumps, ibm3, RelativeDistortion.unseen(sourceClasses, targetClasses));
        keep(Stage.IBM4, saved -> ibm4.model(saved, jumps));
        return kept;
    }

    private Jumps trainHmm(WordClasses sourceClasses) {
        Jumps jumps = Jumps.uniform(sourceClasses);
        for (int iteration = 1; iteration <= iterations(Stage.HMM); iteration++) {
            Jumps previous = jumps;
            Counts counts = jumps.widths().newCounts();
            iterate(Stage.HMM, iteration, tallies -> Expectation.hidden(previous, tallies.apply(counts)));
            jumps = jumps.estimate(counts);
        }
        return jumps;
    }

    /** Runs a stage's iterations from {@code firstIteration} on; each estimates a distortion like {@code counted}. */
    private Tables climb(Stage stage, int firstIteration, Jumps jumps, Tables start, Distortion counted) {
        Tables tables = start;
        for (int iteration = firstIteration; iteration <= iterations(stage); iteration++) {
            FertilityModel model = tables.model(lexicon.current(), jumps);
            tables = fertilityIteration(
                    stage,
                    iteration,
                    counted,
                    (fertilityCounts, distortionCounts) ->
                            Expectation.climbing(model, counted, fertilityCounts, distortionCounts));
        }
        return tables;
    }

    private Tables fertilityIteration(
            Stage stage, int iteration, Distortion counted, BiFunction<Counts.Tally, Counts.Tally, Expectation> step) {
        Vocabulary words = corpus.source().vocabulary();
        Counts fertilityCounts = Fertilities.newCounts(words);
        Counts distortionCounts = counted.newCounts();
        iterate(
                stage,
                iteration,
                tallies -> step.apply(tallies.apply(fertilityCounts), tallies.apply(distortionCounts)));
        return new Tables(Fertilities.estimate(fertilityCounts, words), counted.estimate(distortionCounts));
    }

    private void iterate(Stage stage, int iteration, LexiconTrainer.Step step) {
        String name = stage.title() + " " + direction.label() + ", iteration " + iteration + " of " + iterations(stage);
        Progress progress = timeline.next(name, stage.cost());
        boolean hasFertility = stage == Stage.IBM3 || stage == Stage.IBM4;
        lexicon.iterate(pair -> !hasFertility || pair.withinFertilityLimit(), step, progress.part(0, COUNTING));
        // IBM 1 knows no word order, so it is too early to give up on a word pair.
        if (stage != Stage.IBM1) {
            lexicon.shrink(progress.part(COUNTING, 1));
        }
    }

    private void keep(Stage stage, Function<Lexicon, DirectedModel> model) {
        Layer.Directed layer = new Layer.Directed(stage, direction);
        if (needed.contains(layer)) {
            Progress pruning = timeline.next(stage.title() + " " + direction.label() + ", pruning", 0);
            kept.put(layer, model.apply(lexicon.snapshot(pruning)));
        }
    }

    private int iterations(Stage stage) {
        return settings.get(stage.iterations());
    }

    /** By target length, the length of the longest source that it comes with. */
    private int[] longestSources() {
        int[] longest = new int[WordIds.LENGTH_LIMIT + 1];
        for (int pair = 0; pair < corpus.size(); pair++) {
            if (LexiconTrainer.isUsable(corpus, pair)) {
                int length = corpus.target().length(pair);
                longest[length] = Math.max(longest[length], corpus.source().length(pair));
            }
        }
        return longest;
    }

    private record Tables(Fertilities fertilities, Distortion distortion) {
        FertilityModel model(Lexicon lexicon, Jumps jumps) {
            return new FertilityModel(new HmmModel(lexicon, jumps), fertilities, distortion);
        }
    }
}
