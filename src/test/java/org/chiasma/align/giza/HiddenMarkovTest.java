package org.chiasma.align.giza;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.align.internal.Counts;

/** Checks the HMM against a sum over all alignments. */
class HiddenMarkovTest {
    @Property(tries = 60, seed = "1")
    void forwardBackwardEqualsTheSumOverAllAlignments(@ForAll long seed) {
        RandomTables tables = new RandomTables(seed, 4);
        Jumps jumps = randomJumps(tables);
        double total = tables.allAlignments().stream()
                .mapToDouble(choices -> probability(tables, jumps, choices))
                .sum();
        double[][] posteriors = Room.of(tables.pair).newMatrix();
        double[] jumpCounts = new double[jumps.widths().newCounts().size()];
        for (int[] choices : tables.allAlignments()) {
            double share = probability(tables, jumps, choices) / total;
            int place = 0;
            for (int target = 0; target < choices.length; target++) {
                posteriors[target][choices[target]] += share;
                if (choices[target] != WordIds.EMPTY) {
                    jumpCounts[jumps.origin(tables.pair, place) + choices[target]] += share;
                    place = choices[target];
                }
            }
            jumpCounts[jumps.endOrigin(tables.pair) + place] += share;
        }

        ForwardBackward sums = new ForwardBackward(jumps, new Room(4, 4));
        RandomTables earlier = new RandomTables(seed + 1, 4);
        sums.run(earlier.pair, earlier.translations);
        assertThat(sums.run(tables.pair, tables.translations)).isCloseTo(Math.log(total), within(1e-9));
        for (int target = 0; target < tables.targets; target++) {
            RandomTables.assertClose(
                    Arrays.copyOf(sums.posteriors()[target], tables.sources + 1), posteriors[target], 1e-9);
        }
        RandomTables.assertClose(
                RandomTables.counted(jumpCounts.length, tally -> sums.countJumps(tables.pair, tally)),
                jumpCounts,
                1e-6);
    }

    @Property(tries = 100, seed = "2")
    void viterbiFindsTheMostProbableAlignment(@ForAll long seed) {
        RandomTables tables = new RandomTables(seed, 4);
        for (double[] row : tables.translations) {
            Arrays.setAll(row, source -> Math.pow(row[source], 4));
        }
        Jumps jumps = randomJumps(tables);
        double best = tables.allAlignments().stream()
                .mapToDouble(choices -> probability(tables, jumps, choices))
                .max()
                .orElseThrow();
        int[] found = new Viterbi(jumps, Room.of(tables.pair)).align(tables.pair, tables.translations);
        assertThat(probability(tables, jumps, found) / best).isCloseTo(1, within(1e-9));
    }

    /** Jumps of +1 and +2 were seen 3 times and once; of the mass 1/1.4, a fifth is spread over the three words. */
    @Example
    void transitionsAreSmoothedRelativeFrequencies() {
        WordIds pair = new WordIds(new int[] {0, 0, 0}, new int[] {0});
        Jumps uniform = Jumps.uniform(new WordClasses(1, 0, new int[] {0}));
        Counts counts = uniform.widths().newCounts();
        counts.add(uniform.origin(pair, 2) + 3, 3);
        counts.add(uniform.origin(pair, 1) + 3, 1);
        double[] row = new double[4];
        uniform.estimate(counts).transitions(pair, 1, row);
        double spread = 0.2 / 3;
        RandomTables.assertClose(row, new double[] {0, spread / 1.4, (0.6 + spread) / 1.4, (0.2 + spread) / 1.4}, 1e-7);
    }

    @Property(tries = 30, seed = "3")
    void theFirstFertilityCountsAreThoseOfIndependentChoices(@ForAll long seed) {
        RandomTables tables = new RandomTables(seed, 4);
        double[][] posteriors = tables.translations;
        for (double[] row : posteriors) {
            double total = Arrays.stream(row).sum();
            Arrays.setAll(row, source -> row[source] / total);
        }
        double[] expected = new double[Fertilities.slot(tables.sources, 0)];
        for (int[] choices : tables.allAlignments()) {
            double share = 1;
            int[] fertilities = new int[tables.sources + 1];
            for (int target = 0; target < choices.length; target++) {
                share *= posteriors[target][choices[target]];
                fertilities[choices[target]]++;
            }
            for (int source = 1; source <= tables.sources; source++) {
                expected[Fertilities.slot(source - 1, fertilities[source])] += share;
            }
        }
        RandomTables.assertClose(
                RandomTables.counted(
                        expected.length, tally -> Fertilities.countIndependently(tables.pair, posteriors, tally)),
                expected,
                1e-7);
    }

    private static Jumps randomJumps(RandomTables tables) {
        Jumps uniform = Jumps.uniform(tables.classes);
        return uniform.estimate(tables.filled(uniform.widths().newCounts()));
    }

    private static double probability(RandomTables tables, Jumps jumps, int[] choices) {
        double[] row = new double[tables.sources + 1];
        double product = 1;
        int place = 0;
        for (int target = 0; target < choices.length; target++) {
            int source = choices[target];
            jumps.transitions(tables.pair, place, row);
            product *= tables.translations[target][source] * (source == WordIds.EMPTY ? 0.4 / 1.4 : row[source]);
            place = source == WordIds.EMPTY ? place : source;
        }
        jumps.endings(tables.pair, row);
        return product * row[place];
    }
}
