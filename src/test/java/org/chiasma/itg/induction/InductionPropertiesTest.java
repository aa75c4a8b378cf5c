package org.chiasma.itg.induction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.internal.Parser;
import org.chiasma.itg.internal.Spans;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;

class InductionPropertiesTest {
    @Property(tries = 25, seed = "11")
    void everyCommitKeepsTheMassTheRunningLengthAndEveryPair(@ForAll long seed, @ForAll Serialisation.Code code) {
        Random random = new Random(seed);
        String[] pairs = Stream.generate(() -> randomPair(random, 5)).limit(8).toArray(String[]::new);
        Bench bench = new Bench(pairs);
        WorkingGrammar grammar = bench.working(bench.texts, code);
        int[] rules = grammar.lexicalRules();
        List<int[]> proposed = new AffixProposer(bench.pool, true).propose(rules, Bench.ONE, Progress.silent());
        Hypotheses hypotheses = new Hypotheses(bench.pool, rules, proposed, true, Progress.silent());
        Set<Integer> cut = new HashSet<>();

        for (int group = 0; group < hypotheses.size(); group++) {
            Trial trial = Trial.of(grammar, hypotheses.candidates(group), Bench.EQUAL_SHARES, false);
            double expected = grammar.symbols().bits() - trial.savedModelBits();
            trial.commit(1).forEach(step -> assertThat(cut.add(step.rule())).isTrue());

            assertThat(grammar.symbols().bits())
                    .isCloseTo(expected, within(1e-6))
                    .isCloseTo(grammar.counted().serialised(code, bench.pool).bits(), within(1e-6));
            assertThat(bench.shared(grammar).totalUses()).isCloseTo(1, within(1e-9));
        }
        assertThat(pairs).allMatch(pair -> bench.parse(grammar.counted(), pair).isPresent());
    }

    @Property(tries = 40, seed = "12")
    void thePhrasalBiparserSumsWhatEnumerationDoes(@ForAll long seed) {
        Random random = new Random(seed);
        String pair = randomPair(random, 4);
        Bench bench = new Bench(pair, "a b / x y");
        String[] rules = Stream.concat(
                        Stream.of("a /", "/ y", "a b /"),
                        Stream.generate(() -> randomPair(random, 2)).limit(12))
                .toArray(String[]::new);
        PhrasalGrammar grammar = bench.grammar(5, 3, rules);
        Bisegment words = bench.pool.get(bench.rule(pair));

        double found = bench.parse(grammar, pair)
                .map(parse -> Math.exp(parse.parser().logInside()))
                .orElse(0.0);

        double expected = inside(bench.pool, grammar, words, words.whole(), new HashMap<>());
        assertThat(found).isCloseTo(expected, within(1e-9 * expected));
    }

    @Property(tries = 20, seed = "13")
    void posteriorsAreSharesOfTheRootsAndSharesSumToOne(@ForAll long seed) throws InputException {
        String pair = randomPair(new Random(seed), 6);
        Bench bench = new Bench(pair);
        int rule = bench.rule(pair);
        Parser parser = bench.tokens.newParser(100, Progress.silent());
        bench.tokens.parse(bench.pool.get(rule), parser);
        Proposer proposer = new TokenProposer(
                bench.pool,
                bench.tokens,
                new InductionSettings(Bench.settings("mdl", "shares=inside", "least-posterior=0")),
                false);

        List<Parser.Constituent> all = parser.constituents(0);

        assertThat(all).allMatch(each -> each.posterior() >= 0 && each.posterior() <= 1 + 1e-9);
        assertThat(all.get(all.size() - 1).span())
                .isEqualTo(bench.pool.get(rule).whole());
        assertThat(all.get(all.size() - 1).posterior()).isCloseTo(1, within(1e-9));
        for (int cut :
                proposer.propose(new int[] {rule}, Bench.ONE, Progress.silent()).get(0)) {
            assertThat(Arrays.stream(proposer.shares(rule, cut, 2)).sum()).isCloseTo(1, within(1e-9));
        }
    }

    @Property(tries = 20, seed = "14")
    void interpolationWeighsEachRuleOfEitherGrammar(@ForAll long seed) {
        Random random = new Random(seed);
        PhrasalGrammar first = PhrasalGrammar.of(random.doubles(8, -1, 3).toArray());
        PhrasalGrammar second = PhrasalGrammar.of(random.doubles(11, -1, 30).toArray());

        for (double weight : new double[] {0, 0.4, 1}) {
            PhrasalGrammar mixed = PhrasalGrammar.interpolate(List.of(first, second), weight, 1 - weight);
            PhrasalGrammar same = PhrasalGrammar.interpolate(List.of(first, first), weight, 1 - weight);
            for (int rule = 0; rule < 11; rule++) {
                double expected = weight * first.probabilityOf(rule) + (1 - weight) * second.probabilityOf(rule);
                assertThat(mixed.probabilityOf(rule)).isCloseTo(expected, within(1e-12));
                assertThat(same.probabilityOf(rule)).isCloseTo(first.probabilityOf(rule), within(1e-12));
            }
        }
        assertThat(PhrasalGrammar.interpolate(List.of(first, second), 1, 0).size())
                .isEqualTo(first.size());
    }

    private static String randomPair(Random random, int longest) {
        return side(random, 'a', longest) + " / " + side(random, 'x', longest);
    }

    private static String side(Random random, char first, int longest) {
        return random.ints(1 + random.nextInt(longest), 0, 2)
                .mapToObj(word -> Character.toString(first + word))
                .collect(Collectors.joining(" "));
    }

    /** The definition: a rule, or any split point in either orientation. */
    private static double inside(
            RulePool pool, PhrasalGrammar grammar, Bisegment words, int span, Map<Integer, Double> known) {
        if (known.containsKey(span)) {
            return known.get(span);
        }
        Bispan at = Spans.bispan(span);
        double sum = grammar.probabilityOf(pool.find(words.fingerprint(span)));
        for (int source = at.sourceStart(); source <= at.sourceEnd(); source++) {
            for (int target = at.targetStart(); target <= at.targetEnd(); target++) {
                int[] targets = {Spans.of(0, 0, at.targetStart(), target), Spans.of(0, 0, target, at.targetEnd())};
                for (int order = RulePool.STRAIGHT; order <= RulePool.INVERTED; order++) {
                    int left = Spans.of(at.sourceStart(), source, 0, 0) + targets[order];
                    int right = Spans.of(source, at.sourceEnd(), 0, 0) + targets[1 - order];
                    if (Spans.length(left) > 0 && Spans.length(right) > 0) {
                        sum += grammar.probabilityOf(order)
                                * inside(pool, grammar, words, left, known)
                                * inside(pool, grammar, words, right, known);
                    }
                }
            }
        }
        known.put(span, sum);
        return sum;
    }
}
