package org.chiasma.align.hmm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiasma.align.internal.Counts;

class TrellisTest {
    @Property(tries = 60, seed = "1")
    void agreesWithASumOverAllPaths(
            @ForAll @IntRange(min = 1, max = 15) int states,
            @ForAll @IntRange(min = 1, max = 3) int steps,
            @ForAll long seed) {
        Paths paths = new Paths(states, steps, new Random(seed));
        paths.walk(0, -1, 1, new int[steps]);

        Counts jumpCounts = new Counts(Jumps.SIZE);
        Trellis trellis = new Trellis(paths.emissions, paths.jumps, paths.stepClasses);
        float[] posteriors = trellis.posteriors(jumpCounts);

        assertThat(trellis.logRatio()).isCloseTo(Math.log(paths.unfinished), within(1e-5));
        for (int cell = 0; cell < posteriors.length; cell++) {
            assertThat((double) posteriors[cell]).isCloseTo(paths.links[cell] / paths.total, within(1e-5));
        }
        for (int cell = 0; cell < Jumps.SIZE; cell++) {
            assertThat(jumpCounts.get(cell)).isCloseTo(paths.jumpCounts.get(cell) / paths.total, within(0.02));
        }
    }

    /** A random model, and sums over its paths taken one path at a time. */
    private static final class Paths {
        final Emissions emissions;
        final Jumps jumps;

        final int[] stepClasses;
        final double[] links;
        final Counts jumpCounts = new Counts(Jumps.SIZE);
        double total;
        double unfinished;

        Paths(int states, int steps, Random random) {
            emissions = new Emissions(states, steps);
            for (int cell = 0; cell < states * steps; cell++) {
                emissions.ratios[cell] = 0.3f + 2 * random.nextFloat();
                emissions.emptyRatios[cell / states] = 0.3f + random.nextFloat();
            }
            Counts counts = new Counts(Jumps.SIZE);
            IntStream.range(0, Jumps.SIZE).forEach(cell -> counts.add(cell, 20 + random.nextInt(50)));
            jumps = Jumps.estimate(counts);

            stepClasses = random.ints(steps, 0, 3).toArray();
            links = new double[states * steps];
        }

        /** In {@code path}, -1 is the empty word. */
        void walk(int step, int last, double probability, int[] path) {
            if (step == path.length) {
                unfinished += probability;
                record(path, probability * jump(step, last, emissions.states));
                return;
            }
            path[step] = -1;
            walk(step + 1, last, probability * Trellis.EMPTY * emissions.emptyRatios[step], path);
            for (int state = 0; state < emissions.states; state++) {
                path[step] = state;
                double emitted = emissions.ratios[step * emissions.states + state];
                walk(step + 1, state, probability * (1 - Trellis.EMPTY) * jump(step, last, state) * emitted, path);
            }
        }

        private void record(int[] path, double probability) {
            total += probability;
            int last = -1;
            for (int step = 0; step < path.length; step++) {
                if (path[step] >= 0) {
                    links[step * emissions.states + path[step]] += probability;
                    float[] expected = new float[Jumps.BUCKETS];
                    expected[Jumps.bucket(path[step] - last)] = (float) probability;
                    Jumps.count(stepClasses, step, expected, jumpCounts);
                    last = path[step];
                }
            }
        }

        private double jump(int step, int from, int to) {
            return weight(step, from, to)
                    / IntStream.range(0, emissions.states)
                            .mapToDouble(state -> weight(step, from, state))
                            .sum();
        }

        private double weight(int step, int from, int to) {
            int bucket = Jumps.bucket(to - from);
            float[] weights = new float[Jumps.BUCKETS];
            jumps.weigh(stepClasses, step, weights);
            long sharing = IntStream.range(0, emissions.states)
                    .filter(state -> Jumps.bucket(state - from) == bucket)
                    .count();
            return weights[bucket] / (double) Math.max(1, sharing);
        }
    }
}
