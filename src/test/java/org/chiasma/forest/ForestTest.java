package org.chiasma.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ForestTest {
    private static final int BRANCH = 0;
    private static final int WORD = 1;
    private static final double[] PROBABILITIES = {0.3, 0.7};

    @Test
    void eachSemiringAnswersItsOwnQuestion() {
        Forest forest = cky(3);
        assertThat(new InsideOutside<>(forest, Semiring.PROBABILITY, rule -> PROBABILITIES[rule]).total())
                .isCloseTo(0.06174, within(1e-12));
        assertThat(new InsideOutside<>(forest, Semiring.LOG, ForestTest::log).total())
                .isCloseTo(Math.log(0.06174), within(1e-12));
        assertThat(new InsideOutside<>(forest, Semiring.VITERBI, ForestTest::log).total())
                .isCloseTo(Math.log(0.03087), within(1e-12));
        assertThat(new InsideOutside<>(cky(10), Semiring.COUNTING, rule -> BigInteger.ONE).total())
                .isEqualTo(4862);
        assertThat(new InsideOutside<>(forest, Semiring.BOOLEAN, rule -> true).total())
                .isTrue();
        assertThat(new InsideOutside<>(forest, Semiring.BOOLEAN, rule -> rule == WORD).total())
                .isFalse();
    }

    @Test
    void theOutsideValueOfARuleIsTheDerivativeOfTheTotal() {
        InsideOutside<Double> values = new InsideOutside<>(cky(3), Semiring.PROBABILITY, rule -> PROBABILITIES[rule]);
        assertThat(values.outside(BRANCH)).isCloseTo(0.4116, within(1e-12));
        assertThat(values.outside(WORD)).isCloseTo(0.2646, within(1e-12));
    }

    @Test
    void aRuleOfValueZeroStillHasAnOutsideValue() {
        InsideOutside<Double> values =
                new InsideOutside<>(cky(2), Semiring.PROBABILITY, rule -> rule == WORD ? 0.5 : 0);
        assertThat(values.outside(BRANCH)).isEqualTo(0.25);
    }

    @Test
    void reestimationTurnsExpectedCountsIntoProbabilities() {
        Reestimation step = new Reestimation(new double[] {0.3, 0.7, 1});
        assertThat(step.add(cky(3))).isCloseTo(Math.log(0.06174), within(1e-12));
        assertThat(step.expectedCount(BRANCH)).isCloseTo(2, within(1e-12));
        assertThat(step.probabilities(rule -> rule / 2)).containsExactly(new double[] {0.4, 0.6, 1}, within(1e-12));
    }

    @Test
    void anInputWithNoParseCountsNothingAndHasNoDerivations() {
        Reestimation step = new Reestimation(new double[] {0, 1});
        assertThat(step.add(cky(2))).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(step.expectedCount(WORD)).isZero();
        assertThat(KBest.all(cky(2), rule -> Math.log(rule))).isEmpty();
    }

    @Test
    void aCycleAndADeducedRuleAreRefused() {
        Forest.Builder forest = new Forest.Builder();
        int one = forest.item();
        int other = forest.item();
        forest.edge(one, other);
        forest.edge(other, one);
        assertThatIllegalArgumentException().isThrownBy(() -> forest.build(one)).withMessageContaining("itself");
        assertThatIllegalArgumentException().isThrownBy(() -> forest.edge(forest.rule(0), one));
    }

    @Test
    void kBestIsLazyAndDropsRepeatsBeforeTheyMultiply() {
        assertThat(KBest.all(cky(30), ForestTest::log).limit(50)).hasSize(50);
        assertThat(KBest.distinct(cky(30), ForestTest::log, (node, edge, tails) -> "the same"))
                .hasSize(1);
    }

    @Test
    void aVeryDeepForestOverflowsNoStack() {
        Forest.Builder chain = new Forest.Builder();
        int last = chain.item();
        chain.edge(last);
        for (int step = 0; step < 20_000; step++) {
            int next = chain.item();
            chain.edge(next, last, chain.rule(0));
            chain.edge(next, last, chain.rule(1));
            last = next;
        }
        assertThat(KBest.all(chain.build(last), rule -> -rule).limit(3).map(Hyperpath::score))
                .containsExactly(0.0, -1.0, -1.0);
    }

    /** Whole scores make ties frequent and sums exact. A derivation's yield is the set of its rules. */
    @Property(tries = 200, seed = "1")
    void kBestListsWhatEnumerationLists(@ForAll long seed) {
        Random random = new Random(seed);
        Forest.Builder builder = new Forest.Builder();
        int goal = 0;
        for (int rule = 0; rule < 4; rule++) {
            builder.rule(rule);
        }
        for (int item = 0; item < 3; item++) {
            goal = builder.item();
            for (int edge = random.nextInt(4); edge > 0; edge--) {
                builder.edge(goal, random.ints(random.nextInt(4), 0, goal).toArray());
            }
        }
        Forest forest = builder.build(goal);
        List<List<Integer>> all = enumerate(forest, goal);
        all.sort(Comparator.comparingDouble(ForestTest::score).reversed());
        assertThat(KBest.all(forest, rule -> rule).map(Hyperpath::score).toList())
                .isEqualTo(all.stream().map(ForestTest::score).toList());

        Set<Set<Integer>> seen = new HashSet<>();
        all.removeIf(rules -> !seen.add(new HashSet<>(rules)));
        KBest.Yield<Set<Integer>> rulesUsed = (node, edge, tails) -> {
            Set<Integer> rules = new HashSet<>(forest.isRule(node) ? Set.of(forest.rule(node)) : Set.of());
            tails.forEach(rules::addAll);
            return rules;
        };
        assertThat(KBest.distinct(forest, rule -> rule, rulesUsed)
                        .map(Hyperpath::score)
                        .toList())
                .isEqualTo(all.stream().map(ForestTest::score).toList());
    }

    private static List<List<Integer>> enumerate(Forest forest, int node) {
        List<List<Integer>> all =
                new ArrayList<>(forest.isRule(node) ? List.of(List.of(forest.rule(node))) : List.of());
        for (int edge : forest.incoming(node)) {
            List<List<Integer>> prefixes = List.of(List.of());
            for (int tail : forest.tails(edge)) {
                List<List<Integer>> longer = new ArrayList<>();
                for (List<Integer> rest : enumerate(forest, tail)) {
                    for (List<Integer> prefix : prefixes) {
                        List<Integer> joined = new ArrayList<>(prefix);
                        joined.addAll(rest);
                        longer.add(joined);
                    }
                }
                prefixes = longer;
            }
            all.addAll(prefixes);
        }
        return all;
    }

    private static double score(List<Integer> rules) {
        return rules.stream().mapToInt(rule -> rule).sum();
    }

    private static double log(int rule) {
        return Math.log(PROBABILITIES[rule]);
    }

    /** A → A A | a on a string of a's. The two rules are the first two nodes. */
    private static Forest cky(int length) {
        Forest.Builder forest = new Forest.Builder();
        int branch = forest.rule(BRANCH);
        int word = forest.rule(WORD);
        int[][] items = new int[length][length + 1];
        for (int start = length - 1; start >= 0; start--) {
            for (int end = start + 1; end <= length; end++) {
                items[start][end] = forest.item();
                for (int split = start + 1; split < end; split++) {
                    forest.edge(items[start][end], items[start][split], items[split][end], branch);
                }
            }
            forest.edge(items[start][start + 1], word);
        }
        return forest.build(items[0][length]);
    }
}
