package org.chiasma.align.giza;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.Vocabulary;

/** Checks IBM 3 and IBM 4 against {@link BrownModel}. */
class HillClimberTest {
    @Property(tries = 200, seed = "1")
    void scoresAnAlignmentByTheEquations(@ForAll long seed, @ForAll boolean ibm4) {
        Start start = new Start(seed, ibm4);
        assertThat(start.climber.logProbability())
                .isCloseTo(Math.log(start.model.probability(start.choices())), within(1e-5));
    }

    @Property(tries = 200, seed = "2")
    void climbsAsIfAllNeighboursWereScoredAnewAtEachStep(@ForAll long seed, @ForAll boolean ibm4) {
        Start start = new Start(seed, ibm4);
        BrownModel model = start.model;
        int[] summit = start.choices();
        while (true) {
            int[] best = model.neighbours(summit).stream()
                    .max(Comparator.comparingDouble(model::probability))
                    .orElse(summit);
            if (model.probability(best) <= 1.00001 * model.probability(summit)) {
                break;
            }
            summit = best;
        }
        start.climber.climb();
        assertThat(start.choices()).isEqualTo(summit);
    }

    @Property(tries = 200, seed = "3")
    void countsAreSumsOverTheNeighbourhood(@ForAll long seed, @ForAll boolean ibm4, @ForAll boolean countIbm4) {
        Start start = new Start(seed, ibm4);
        if (seed % 2 == 0) {
            start.climber.climb();
        }
        RandomTables tables = start.model.tables;
        BrownModel counted = new BrownModel(tables, countIbm4);
        List<int[]> alignments = start.model.neighbours(start.choices());
        alignments.add(start.choices());
        double total = alignments.stream().mapToDouble(start.model::probability).sum();
        double[][] links = Room.of(tables.pair).newMatrix();
        double[] fertilities = new double[Fertilities.slot(tables.sources, 0)];
        double[] distortions = new double[counted.distortionSlots()];
        for (int[] choices : alignments) {
            double share = start.model.probability(choices) / total;
            for (int target = 0; target < choices.length; target++) {
                links[target][choices[target]] += share;
            }
            for (int source = 1; source <= tables.sources; source++) {
                fertilities[Fertilities.slot(source - 1, BrownModel.cept(choices, source).length)] += share;
            }
            counted.distortionEvents(choices).forEach(slot -> distortions[slot] += share);
        }

        Neighbourhood neighbourhood = start.climber.neighbourhood();
        double tolerance = 1e-6;
        assertThat(neighbourhood.centreShare())
                .isCloseTo(start.model.probability(start.choices()) / total, within(tolerance));
        double[][] posteriors = Room.of(tables.pair).newMatrix();
        neighbourhood.posteriors(posteriors);
        for (int target = 0; target < tables.targets; target++) {
            RandomTables.assertClose(posteriors[target], links[target], tolerance);
        }
        RandomTables.assertClose(
                RandomTables.counted(fertilities.length, neighbourhood::countFertilities), fertilities, tolerance);
        RandomTables.assertClose(
                RandomTables.counted(
                        distortions.length, tally -> neighbourhood.countDistortion(counted.distortion, tally)),
                distortions,
                tolerance);
    }

    /** Word "a" was seen 4 times with fertility 1 and "b" 12 times with 0; "cc" never. The prior is worth 4. */
    @Example
    void fertilityIsSmoothedTowardsWordsOfTheSameLength() {
        Vocabulary words = new Vocabulary(List.of("a", "b", "cc", "dd"));
        Counts counts = Fertilities.newCounts(words);
        counts.add(Fertilities.slot(0, 1), 4);
        counts.add(Fertilities.slot(1, 0), 12);
        counts.add(Fertilities.slot(3, 2), 16);
        Fertilities fertilities = Fertilities.estimate(counts, words);
        assertThat(fertilities.probability(0, 1)).isCloseTo(5.0 / 8, within(1e-6));
        assertThat(fertilities.probability(2, 2)).isCloseTo(1, within(1e-6));
        assertThat(fertilities.probability(Vocabulary.UNKNOWN, 2)).isCloseTo(0.5, within(1e-6));
    }

    /** A random model and a random feasible alignment. */
    private static final class Start {
        final BrownModel model;
        final Cepts cepts;
        final HillClimber climber;

        Start(long seed, boolean ibm4) {
            RandomTables tables = new RandomTables(seed, 6);
            for (double[] row : tables.translations) {
                // Makes up for the small p1, so that the empty word takes part.
                row[WordIds.EMPTY] *= 100;
            }
            model = new BrownModel(tables, ibm4);
            int[] choices =
                    tables.random.ints(tables.targets, 0, tables.sources + 1).toArray();
            cepts = Cepts.feasible(tables.pair, choices, tables.translations);
            double[][] copy =
                    Arrays.stream(tables.translations).map(double[]::clone).toArray(double[][]::new);
            climber = new HillClimber(tables.pair, copy, model.fertilities, model.distortion, cepts);
        }

        int[] choices() {
            return IntStream.range(0, model.tables.targets).map(cepts::sourceOf).toArray();
        }
    }
}
