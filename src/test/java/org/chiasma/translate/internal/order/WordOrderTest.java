package org.chiasma.translate.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiasma.translate.internal.order.TinyHiero.rule;
import static org.chiasma.translate.internal.order.TinyHiero.words;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.learn.internal.HashedWeights;
import org.chiasma.task.Progress;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordOrderTest {
    private static final List<String> SENTENCE = words("sono tabi wa jinsei no shukuzu da");
    private static final TinyHiero PAPER = new TinyHiero(List.of(
            rule("[X,1] wa jinsei no [X,2] da", "[X,1] is [X,2] of life", 2, 4, 3, 3, 5, 1),
            rule("sono tabi", "the trip", 0, 0, 1, 1),
            rule("shukuzu", "miniature", 0, 0)));

    /** The double sum of the paper's equation 7. */
    static double score(PairRewards rewards, int[] order) {
        double sum = 0;
        for (int later = 0; later < order.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                sum += rewards.before(order[earlier], order[earlier] + 1, order[later], order[later] + 1);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"MOVE_TO_FRONT, wa X1 da X2 no jinsei", "ATTACH, X1 wa da X2 no jinsei"})
    void thePapersRuleIsPutInTargetOrder(Unaligned unaligned, String expected) {
        int[] order = unaligned.inTargetOrder(6, Links.of(0, 0, 2, 4, 3, 3, 4, 2, 5, 1));
        assertThat(Arrays.stream(order).mapToObj(words("X1 wa jinsei no X2 da")::get))
                .isEqualTo(words(expected));
    }

    @Test
    void theFirstLinkCountsAndTiesKeepTheSourceOrder() {
        assertThat(Unaligned.ATTACH.inTargetOrder(5, Links.of(1, 1, 2, 0, 2, 2, 4, 1)))
                .containsExactly(0, 2, 3, 1, 4);
    }

    @ParameterizedTest
    @CsvSource({"ATTACH, 15, 14", "MOVE_TO_FRONT, 13, 12"})
    void aRulePaysForThePairsThatItPutsInOrder(Unaligned unaligned, double total, double own) {
        Feature feature = feature(PAPER, 7, unaligned, (before, after) -> before < after ? 1 : 0);
        Derivation derivation = PAPER.all(SENTENCE, feature).stream()
                .filter(found -> found.text().equals("the trip is miniature of life"))
                .findFirst()
                .orElseThrow();
        assertThat(derivation.values().get(1)).isEqualTo(total);
        assertThat(derivation.steps())
                .filteredOn(
                        step -> step.kind() == Step.Kind.RULE && step.children().size() == 2)
                .singleElement()
                .matches(step -> step.values().get(1) == own);
    }

    @Test
    void everyDerivationCountsEveryPairOnce() {
        assertThat(PAPER.all(SENTENCE, feature(PAPER, 7, Unaligned.ATTACH, (before, after) -> 1)))
                .anyMatch(found -> found.text().equals("the trip wa jinsei no miniature da"))
                .anyMatch(found -> found.text().equals("the trip is miniature of life"))
                .allMatch(found -> found.values().get(1) == 7 * 6 / 2.0);
    }

    @Test
    void rulesAreSortedWithTheirOrderScoreBeforePruning() {
        TinyHiero decoder = new TinyHiero(List.of(rule("p q", "a b", 0, 0, 1, 1), rule("p q", "b a", 0, 1, 1, 0)));
        Feature swapping = feature(decoder, 2, Unaligned.ATTACH, (before, after) -> before > after ? 1 : 0);
        assertThat(decoder.decode(words("p q"), new Search(1, 2), List.of(swapping))
                        .best(1)
                        .get(0)
                        .text())
                .isEqualTo("b a");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 6", "4, 22", "5, 90", "6, 394"})
    void theBestOrderIsThatOfBruteForceOverItgPermutations(int length, int count) {
        Set<List<Integer>> orders = itgOrders(0, length);
        assertThat(orders).hasSize(count);
        Random random = new Random(length);
        for (int trial = 0; trial < 10; trial++) {
            PairRewards rewards = rewards(length, (before, after) -> random.nextGaussian());
            assertThat(Arrays.stream(rewards.bestOrder()).boxed().toList())
                    .isEqualTo(Collections.max(
                            orders,
                            Comparator.comparingDouble(order -> score(
                                    rewards,
                                    order.stream().mapToInt(Integer::intValue).toArray()))));
        }
    }

    @Test
    void thePerceptronLearnsToPutAVerbBeforeAnUnseenObject() {
        List<Example> examples = Stream.of("he-wa book-wo read-ta", "she-wa rice-wo eat-ta", "we-wa song-wo sing-ta")
                .map(text -> new Example(0, SourceTagger.ENDINGS.tag(words(text)), Links.of(0, 0, 1, 2, 2, 1)))
                .toList();
        HashedWeights weights = WordPairs.train(examples, Unaligned.ATTACH, Progress.silent());
        assertThat(WordPairs.rewards(weights, SourceTagger.ENDINGS.tag(words("you-wa tea-wo drink-ta")))
                        .bestOrder())
                .containsExactly(0, 2, 1);
    }

    private static Feature feature(
            TinyHiero decoder, int length, Unaligned unaligned, ToDoubleBiFunction<Integer, Integer> reward) {
        return new WordOrderScore(
                rewards(length, reward), new RuleShapes<>(decoder.tables, unaligned::inTargetOrder), length);
    }

    private static PairRewards rewards(int length, ToDoubleBiFunction<Integer, Integer> reward) {
        return new PairRewards(IntStream.range(0, length)
                .mapToObj(before -> IntStream.range(0, length)
                        .mapToDouble(after -> reward.applyAsDouble(before, after))
                        .toArray())
                .toArray(double[][]::new));
    }

    private static Set<List<Integer>> itgOrders(int start, int end) {
        Set<List<Integer>> orders = new HashSet<>(end == start + 1 ? Set.of(List.of(start)) : Set.of());
        for (int middle = start + 1; middle < end; middle++) {
            for (List<Integer> left : itgOrders(start, middle)) {
                for (List<Integer> right : itgOrders(middle, end)) {
                    orders.add(Stream.concat(left.stream(), right.stream()).toList());
                    orders.add(Stream.concat(right.stream(), left.stream()).toList());
                }
            }
        }
        return orders;
    }
}
