package org.chiasma.translate.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.Step;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.search.Decoding;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderDecodingTest {
    private static final RandomModels MODELS = new RandomModels();

    /** A random grammar, sentence and weights. */
    private static final class Trial {
        final List<OrderFeature> kinds;
        final List<Rule> rules;
        final List<String> sentence;
        final double[] weights;
        final TinyHiero decoder;

        Trial(String names, int seed, int length) {
            Random random = new Random(seed * 7919L);
            kinds = TinyHiero.words(names).stream()
                    .map(name -> OrderFeature.named(name).orElseThrow())
                    .toList();
            Map<RuleKey, Rule> distinct = new LinkedHashMap<>();
            Stream.generate(() -> rule(random)).limit(14).forEach(rule -> distinct.put(rule.key(), rule));
            rules = List.copyOf(distinct.values());
            sentence = RandomModels.words(List.of("p", "q", "p", "q", "new"), length, random);
            weights = random.doubles(8, -0.5, 1).toArray();
            decoder = new TinyHiero(rules);
        }

        Decoding decode(Search search) {
            List<Feature> features = kinds.stream()
                    .map(kind -> MODELS.feature(kind, decoder.tables))
                    .toList();
            return decoder.decode(sentence, search, features, weights);
        }

        double[] values(Tree tree) {
            double table = tree.nodes()
                    .mapToDouble(node -> Math.log(node.rule().values().get(0)))
                    .sum();
            return DoubleStream.concat(
                            DoubleStream.of(table),
                            kinds.stream().flatMapToDouble(kind -> MODELS.values(kind, sentence, tree)))
                    .toArray();
        }

        double score(double[] values) {
            return IntStream.range(0, values.length)
                    .mapToDouble(index -> values[index] * weights[index])
                    .sum();
        }

        /** The best score of each translation. */
        Map<List<String>, Double> bruteForce(Search search) {
            boolean brackets = kinds.stream().anyMatch(kind -> kind.option().startsWith("maxent-glue"));
            return Tree.all(sentence, rules, search, brackets).stream()
                    .collect(Collectors.toMap(Tree::words, tree -> score(values(tree)), Math::max));
        }

        void assertValuesAreThoseOfTheWholeTree(Derivation derivation) {
            assertThat(derivation.values().toArray())
                    .containsExactly(values(Tree.of(derivation, decoder.tables.get(0))), within(1e-4));
            assertThat(derivation.steps().stream()
                            .mapToDouble(step -> score(step.values().toArray()))
                            .sum())
                    .isCloseTo(derivation.score(), within(1e-9));
        }

        private static Rule rule(Random random) {
            List<String> source = new ArrayList<>(RandomModels.words(List.of("p", "q"), 1 + random.nextInt(2), random));
            List<String> target =
                    new ArrayList<>(RandomModels.words(RandomModels.TARGET, 1 + random.nextInt(2), random));
            int gaps = random.nextInt(3);
            int first = random.nextInt(source.size() + (gaps == 2 ? 0 : 1));
            for (int gap = 1; gap <= gaps; gap++) {
                source.add(gap == 1 ? first : first + 2, "[X," + gap + "]");
                target.add(random.nextInt(target.size() + 1), "[X," + gap + "]");
            }
            return Rule.of(String.join(" ", source), String.join(" ", target), (1 + random.nextInt(16)) / 16.0)
                    .withLinks(RandomModels.oneToOne(wordsOf(source), wordsOf(target), random));
        }

        private static IntStream wordsOf(List<String> side) {
            return IntStream.range(0, side.size())
                    .filter(place -> !side.get(place).startsWith("["));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "word-order",
                "word-order-front",
                "phrase-boundaries",
                "maxent-rules",
                "maxent-glue",
                "maxent-rules-raw maxent-glue-raw",
                "word-order phrase-boundaries maxent-rules maxent-glue"
            })
    void withoutPruningTheListIsThatOfBruteForce(String names) {
        for (int seed = 0; seed < 20; seed++) {
            Trial trial = new Trial(names, seed, 1 + seed % (names.contains("glue") ? 4 : 5));
            Search search = new Search(TinyHiero.NO_PRUNING, seed % 3 == 0 ? 2 : Search.UNLIMITED);
            Map<List<String>, Double> expected = trial.bruteForce(search);
            List<Derivation> found = trial.decode(search).best(TinyHiero.NO_PRUNING);
            assertThat(found).as("seed " + seed).hasSize(expected.size());
            for (Derivation derivation : found) {
                assertThat(derivation.score())
                        .as("seed " + seed)
                        .isCloseTo(expected.get(derivation.words()), within(1e-4));
            }
            trial.assertValuesAreThoseOfTheWholeTree(found.get(0));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "word-order phrase-boundaries maxent-rules",
                "word-order-front phrase-boundaries maxent-rules maxent-glue"
            })
    void withPruningTheValuesAreThoseOfTheFinishedDerivation(String names) {
        for (int seed = 0; seed < 15; seed++) {
            Trial trial = new Trial(names, seed, 9);
            trial.decode(new Search(20, 7)).best(10).forEach(trial::assertValuesAreThoseOfTheWholeTree);
        }
    }

    @Test
    void pastFiftyWordsBracketsAreGluedFromLeftToRightAndScoredAsStraight() {
        Trial trial = new Trial("word-order phrase-boundaries maxent-glue", 1, 53);
        Derivation best = trial.decode(new Search(2, 4)).best(1).get(0);
        assertThat(best.steps())
                .filteredOn(step -> step.kind() == Step.Kind.GLUE)
                .hasSizeGreaterThan(1);
        trial.assertValuesAreThoseOfTheWholeTree(best);
    }

    @Test
    void weightsOfZeroGiveTheBaseline() {
        for (int seed = 0; seed < 10; seed++) {
            Trial trial = new Trial("word-order phrase-boundaries maxent-rules", seed, 4);
            Arrays.fill(trial.weights, 1, trial.weights.length, 0);
            Search search = new Search(TinyHiero.NO_PRUNING, Search.UNLIMITED);
            assertThat(scores(trial.decode(search)))
                    .isEqualTo(scores(trial.decoder.decode(trial.sentence, search, List.of(), trial.weights)));
        }
    }

    @Test
    void aForcedTranslationGetsItsBestScoreUnderBracketingGlue() {
        Trial trial = new Trial("phrase-boundaries maxent-rules maxent-glue", 3, 4);
        Search search = new Search(1, 2);
        Decoding decoding = trial.decode(search);
        trial.bruteForce(search).entrySet().stream().limit(20).forEach(wanted -> {
            Verdict verdict = decoding.verdict(wanted.getKey(), Progress.silent());
            assertThat(verdict).isInstanceOfAny(Verdict.Chosen.class, Verdict.Outscored.class, Verdict.Pruned.class);
            if (!(verdict instanceof Verdict.Chosen)) {
                assertThat(verdict.evidence().score()).isCloseTo(wanted.getValue(), within(1e-4));
            }
        });
    }

    @Test
    void anEmptySentenceScoresNothing() {
        Trial trial = new Trial("word-order phrase-boundaries maxent-rules maxent-glue", 1, 0);
        assertThat(trial.decode(new Search(5, 5)).best(3)).singleElement().matches(found -> found.score() == 0);
    }

    @Test
    void rulesFromElsewhereNeedNoLinksAndMayHaveNoPattern() {
        TinyHiero decoder = new TinyHiero(List.of(
                TinyHiero.rule("p q", "a"), TinyHiero.rule("r", ""), TinyHiero.rule("[X,1] [X,2] p", "[X,2] [X,1] b")));
        Feature[] features = Stream.of(
                        OrderFeature.WORD_ORDER, OrderFeature.PHRASE_BOUNDARIES, OrderFeature.MAXENT_RULES)
                .map(kind -> MODELS.feature(kind, decoder.tables))
                .toArray(Feature[]::new);
        assertThat(decoder.all(TinyHiero.words("p q r p"), features))
                .allMatch(found ->
                        Double.isFinite(found.score()) && found.values().get(3) == 0)
                .anyMatch(found -> found.text().equals("a b"));
    }

    private static Map<String, Long> scores(Decoding decoding) {
        return decoding.best(TinyHiero.NO_PRUNING).stream()
                .collect(Collectors.toMap(Derivation::text, found -> Math.round(found.score() * 1e4)));
    }
}
