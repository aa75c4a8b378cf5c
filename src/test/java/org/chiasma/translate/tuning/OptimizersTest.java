package org.chiasma.translate.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.metrics.Bleu;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The parts of the optimisers against brute force and worked values. */
class OptimizersTest {
    private static Pool pool(ListDecoder decoder, int features) {
        Pool pool = new Pool(
                List.of(Bleu.standard()), decoder.references(), new FreeWeights(new double[features], new BitSet()));
        pool.add(decoder.space(), new Workers(1), Progress.silent());
        return pool;
    }

    @Property(seed = "1", tries = 200)
    void theEnvelopeHasTheHighestLineEverywhere(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(30);
        double[] slopes = random.ints(count, -4, 5).asDoubleStream().toArray();
        double[] intercepts = random.ints(count, -9, 10).asDoubleStream().toArray();
        IntList lines = new Envelope(count).of(slopes, intercepts, count);
        assertThat(lines.intStream().mapToDouble(line -> slopes[line]).toArray())
                .isSorted()
                .doesNotHaveDuplicates();
        for (double x : IntStream.rangeClosed(-160, 160)
                .mapToDouble(eighths -> eighths / 8.0)
                .toArray()) {
            IntToDoubleFunction height = line -> intercepts[line] + slopes[line] * x;
            assertThat(lines.intStream().mapToDouble(height).max())
                    .isEqualTo(IntStream.range(0, count).mapToDouble(height).max());
        }
    }

    @Property(seed = "2", tries = 30)
    void theLineSearchFindsTheBestPointBetweenAnyTwoCrossings(@ForAll long seed) {
        ListDecoder decoder = ListDecoder.planted(4, 6, 6, seed);
        Random random = new Random(seed + 1);
        double[] start = random.doubles(4, -1, 1).toArray();
        double[] direction = random.doubles(4, -1, 1).toArray();
        Pool pool = pool(decoder, 4);
        double best = 0;
        for (MergedList list : pool.lists()) {
            for (int pair = 0; pair < 36; pair++) {
                double[] difference = list.difference(pair / 6, pair % 6);
                double crossing = -Vectors.dot(difference, start) / Vectors.dot(difference, direction);
                double[] weights = start.clone();
                Vectors.add(
                        weights, pair / 6 == pair % 6 ? 0 : crossing + (pair / 6 < pair % 6 ? 1e-6 : -1e-6), direction);
                best = Math.max(best, pool.gain(weights));
            }
        }
        LineSearch search = new LineSearch(pool, start);
        search.moveAlong(direction);
        assertThat(search.gain()).isCloseTo(best, within(1e-9));
        assertThat(decoder.score(Bleu.standard(), decoder.references(), search.weights()))
                .isCloseTo(100 * best, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource
    void noSmallStepImprovesOnTheRankersWeights(PairRanker ranker) {
        MergedList list = pool(ListDecoder.planted(1, 30, 30, 3), 4).lists().get(0);
        List<PairRanker.Preference> pairs = IntStream.range(0, 15)
                .mapToObj(pair -> new PairRanker.Preference(list, 2 * pair, 2 * pair + 1))
                .toList();
        double[] weights = ranker.minimize(pairs, 4, Progress.silent());
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            double[] moved = weights.clone();
            Vectors.add(moved, 0.01, random.doubles(4, -1, 1).toArray());
            assertThat(ranker.objective(pairs, moved)).isGreaterThan(ranker.objective(pairs, weights));
        }
    }

    /** Figure 1 of Duh et al.: the last point is only weakly optimal, and (0.4, 0.7) is not on the convex hull. */
    @Test
    void frontierMembersAreLabelledOneAndTheOthersByTheirMean() {
        List<double[]> points = List.of(
                new double[] {0.9, 0.1},
                new double[] {0.7, 0.6},
                new double[] {0.4, 0.7},
                new double[] {0.3, 0.8},
                new double[] {0.6, 0.4},
                new double[] {0.1, 0.8});
        assertThat(ParetoRanking.labels(points)).containsExactly(new double[] {1, 1, 1, 1, 0.5, 0.45}, within(1e-12));
    }

    @Property(seed = "3", tries = 100)
    void theFrontierIsWhatNoPointDominates(@ForAll long seed) {
        Random random = new Random(seed);
        int metrics = 1 + random.nextInt(4);
        List<double[]> points = Stream.generate(
                        () -> random.ints(metrics, 0, 4).asDoubleStream().toArray())
                .limit(20)
                .toList();
        assertThat(ParetoFrontier.of(points).stream().toArray())
                .containsExactly(IntStream.range(0, 20)
                        .filter(index ->
                                points.stream().noneMatch(other -> ParetoFrontier.dominates(other, points.get(index))))
                        .toArray());
    }

    @Test
    void aCandidateIsNewIfItsFeaturesOrItsStatisticsAre() {
        List<Candidate> list = List.of(
                new Candidate("a b", new double[] {0.3}),
                new Candidate("a b", new double[] {0.1 + 0.2}),
                new Candidate("a b", new double[] {0.4}),
                new Candidate("a x", new double[] {0.3}));
        assertThat(pool(new ListDecoder(List.of(list), 4), 1).candidates()).isEqualTo(3);
    }
}
