package org.chiasma.itg.induction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.chiasma.Examples;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.Test;

/** The examples of the three papers, and values worked out by hand from their formulas. */
class WorkedExamplesTest {
    private static final Offset<Double> PRINTED = within(0.001);
    private static final Offset<Double> EXACT = within(1e-7);

    private static final String LIMIT = "five thousand yen is my limit / 我 最 多 出 五 千 日 元";
    private static final String FARE = "the total fare is five thousand yen / 总 共 的 费 用 是 五 千 日 元";
    private static final String YEN = "five thousand yen / 五 千 日 元";

    private static final String HE = "he has a red book / han har en röd bok";
    private static final String SHE = "she has a biology book / hon har en biologibok";
    private static final String IT = "it has begun / det har börjat";

    private static final String[] NESTED = {"a b c / x y z", "d e / v w", "a b c d e / x y z v w"};

    @Test
    void theToyGrammarHasTheLengthOfEachCode() {
        Bench bench = new Bench("have / 有", "yes / 有", "yes / 是");
        PhrasalGrammar grammar = bench.grammar(1, 1, "have / 有", "yes / 有", "yes / 是");

        Serialisation uniform = grammar.serialised(Serialisation.Code.UNIFORM, bench.pool);

        assertThat(uniform.symbols()).isEqualTo(23);
        assertThat(uniform.bits()).isCloseTo(69, EXACT);
        assertThat(grammar.serialised(Serialisation.Code.FREQUENCY, bench.pool).bits())
                .isCloseTo(55.213, PRINTED);
    }

    @Test
    void aSharedBiaffixPaysOnlyIfBothRulesGiveItUp() {
        Bench bench = new Bench(LIMIT, FARE);
        WorkingGrammar grammar = bench.working(bench.grammar(1, 1, LIMIT, FARE), Serialisation.Code.UNIFORM);
        long symbols = grammar.symbols().symbols();
        double bitsPerSymbol = Serialisation.lg(27);
        Trial both = Bench.trial(grammar, bench.cut(LIMIT, YEN, true), bench.cut(FARE, YEN, false));

        assertThat(Bench.trial(grammar, bench.cut(LIMIT, YEN, true)).savedModelBits())
                .isCloseTo((16 - 18) * bitsPerSymbol, EXACT);
        assertThat(Bench.trial(grammar, bench.cut(FARE, YEN, false)).savedModelBits())
                .isCloseTo((19 - 21) * bitsPerSymbol, EXACT);
        assertThat(both.savedModelBits()).isCloseTo(23.774, PRINTED);
        assertThat(both.savedDataBits()).isCloseTo(-11.510, PRINTED);

        List<Step> steps = both.commit(1);

        assertThat(steps.stream()
                        .mapToDouble(step -> step.modelBits() + step.dataBits())
                        .sum())
                .isCloseTo(12.265, PRINTED);
        assertThat(symbols - grammar.symbols().symbols()).isEqualTo(35 - 30);
        assertThat(grammar.probability(RulePool.STRAIGHT)).isCloseTo(1 / 3.0, EXACT);
        assertThat(grammar.probability(RulePool.INVERTED)).isCloseTo(1 / 3.0, EXACT);
        assertThat(grammar.probability(bench.rule(YEN))).isCloseTo(1 / 6.0, EXACT);
        assertThat(grammar.probability(bench.rule("is my limit / 我 最 多 出"))).isCloseTo(1 / 12.0, EXACT);
        assertThat(grammar.probability(bench.rule("the total fare is / 总 共 的 费 用 是")))
                .isCloseTo(1 / 12.0, EXACT);
    }

    @Test
    void aCutWhoseRuleIsUsedUpSavesNothing() {
        Bench bench = new Bench(LIMIT, FARE);
        WorkingGrammar grammar = bench.working(bench.grammar(1, 1, LIMIT, FARE), Serialisation.Code.UNIFORM);
        Trial.Candidate[] cuts = {bench.cut(LIMIT, YEN, true), bench.cut(FARE, YEN, false)};

        Bench.trial(grammar, bench.cut(FARE, "yen / 元", false)).commit(1);

        assertThat(Bench.trial(grammar, cuts).savedBits()).isNegative();
        assertThat(Bench.trial(grammar, cuts[1]).savedBits()).isZero();
    }

    @Test
    void aRuleIsCutIntoTwoThatExist() {
        Bench bench = new Bench(NESTED);
        WorkingGrammar grammar = bench.working(bench.texts, Serialisation.Code.FREQUENCY);
        Trial trial = Bench.trial(grammar, bench.cut(NESTED[2], NESTED[0], false));

        assertThat(grammar.symbols().symbols()).isEqualTo(29);
        assertThat(grammar.symbols().bits()).isCloseTo(104.881, PRINTED);
        assertThat(trial.savedModelBits()).isCloseTo(104.881 - 68.729, PRINTED);
        assertThat(trial.savedDataBits()).isCloseTo(-3.925, PRINTED);

        trial.commit(1);

        assertThat(grammar.symbols().symbols()).isEqualTo(21);
        assertThat(grammar.symbols().bits()).isCloseTo(68.729, PRINTED);
        assertThat(grammar.probability(RulePool.STRAIGHT)).isCloseTo(1 / 9.0, EXACT);
        assertThat(grammar.probability(bench.rule(NESTED[1]))).isCloseTo(4 / 9.0, EXACT);
        assertThat(dataBits(bench, bench.shared(grammar)) - dataBits(bench, bench.texts))
                .isCloseTo(3.095, PRINTED);
    }

    @Test
    void thePublishedSplitSearchMakesThatCutAndNoOther() throws InputException {
        Bench bench = new Bench(List.of("a / x", "b / y", "c / z", "d / v", "e / w"), NESTED);

        InducedGrammar grammar = bench.induce("mdl", "cuts=singly", "uses=once");

        assertThat(grammar.rules())
                .extracting(InducedRule::words)
                .containsExactlyInAnyOrder(Examples.pair(NESTED[0]), Examples.pair(NESTED[1]));
        assertThat(grammar.courses().get(0).rounds().get(1).modelBits()).isCloseTo(68.729, PRINTED);
    }

    @Test
    void thePublishedSplitSearchCutsNothingUnlessAPairIsABiaffixOfAnother() throws InputException {
        Bench bench = new Bench(LIMIT, FARE, HE, SHE, IT);

        assertThat(bench.induce("mdl", "cuts=singly").courses().get(0).rounds()).hasSize(1);
    }

    @Test
    void thePublishedSplitSearchCutsARuleIntoEqualHalves() throws InputException {
        Bench bench = new Bench(List.of("a / x", "b / y", "c / z"), "a b c a b c / x y z x y z");

        assertThat(bench.induce("mdl", "cuts=singly").rules())
                .extracting(InducedRule::words)
                .containsExactly(Examples.pair("a b c / x y z"));
    }

    @Test
    void theSwedishExampleGivesThePrintedGrammarsThoughNeitherCutPays() throws InputException {
        Bench bench = new Bench(HE, SHE, IT);
        WorkingGrammar first = bench.working(bench.texts, Serialisation.Code.UNIFORM);
        Trial infix =
                Bench.trial(first, bench.cut(HE, "has a / har en", false), bench.cut(SHE, "has a / har en", false));
        assertThat(infix.savedBits()).isNegative();
        infix.commit(1);
        assertThat(probabilities(bench, bench.shared(first), 15, "has a / har en", "he / han", IT))
                .containsExactly(4, 2, 1, 5);

        PhrasalGrammar once = bench.estimation()
                .improve(bench.shared(first), Progress.silent())
                .grammar();
        assertThat(probabilities(
                        bench,
                        once,
                        11,
                        "has a / har en",
                        "he / han",
                        "she / hon",
                        "red book / röd bok",
                        "biology book / biologibok",
                        IT))
                .containsExactly(4, 2, 1, 1, 1, 1, 1);

        WorkingGrammar second = bench.working(once, Serialisation.Code.UNIFORM);
        Bench.trial(second, bench.cut("has a / har en", "has / har", false), bench.cut(IT, "has / har", false))
                .commit(2);
        PhrasalGrammar twice = bench.estimation()
                .improve(bench.shared(second), Progress.silent())
                .grammar();
        assertThat(probabilities(bench, twice, 19, "has / har", "a / en", "he / han", "it / det", "begun / börjat"))
                .containsExactly(8, 3, 2, 1, 1, 1);

        List<PhrasalGrammar> grammars = List.of(bench.texts, once, twice);
        double[][] expected = {{34, 4.755, 154.094}, {40, 26.054, 201.746}, {42, 44.312, 228.789}};
        for (int round = 0; round < grammars.size(); round++) {
            Serialisation symbols = grammars.get(round).serialised(Serialisation.Code.UNIFORM, bench.pool);
            double data = dataBits(bench, grammars.get(round));
            assertThat(new double[] {(double) symbols.symbols(), data, symbols.bits() + data})
                    .containsExactly(expected[round], PRINTED);
        }
        assertThat(bench.parse(twice, "she has a red book / hon har en röd bok"))
                .isPresent();
        assertThat(bench.parse(bench.texts, "she has a red book / hon har en röd bok"))
                .isEmpty();
        assertThat(bench.induce("ternary").courses().get(0).rounds()).hasSize(1);
    }

    @Test
    void theSwedishPairsShareNoBiaffixUnlessASideMayBeEmpty() {
        Bench bench = new Bench(HE, SHE, IT);
        int[] rules = {bench.rule(HE), bench.rule(SHE), bench.rule(IT)};

        assertThat(new AffixProposer(bench.pool, false).propose(rules, Bench.ONE, Progress.silent()))
                .allMatch(cuts -> cuts.length == 0);
        assertThat(new AffixProposer(bench.pool, true)
                        .propose(rules, Bench.ONE, Progress.silent())
                        .get(0))
                .isNotEmpty()
                .satisfies(cuts -> assertThat(Arrays.stream(cuts)
                                .mapToLong(cut -> bench.pool.get(rules[0]).fingerprint(Cuts.span(cut))))
                        .containsOnly(bench.pool.get(bench.rule("book /")).fingerprint));
    }

    @Test
    void aLongSharedInfixPays() {
        Bench bench = framed(false);
        WorkingGrammar grammar = bench.working(bench.texts, Serialisation.Code.UNIFORM);
        Trial trial = Bench.trial(
                grammar,
                IntStream.rangeClosed(1, 4)
                        .mapToObj(pair -> bench.cut(frame(pair, false), "a b c d e / A B C D E", false))
                        .toArray(Trial.Candidate[]::new));

        assertThat(grammar.symbols().symbols()).isEqualTo(67);
        assertThat(trial.savedModelBits()).isCloseTo(77.728, PRINTED);
        assertThat(trial.savedDataBits()).isCloseTo(-46.439, PRINTED);
        trial.commit(1);
        assertThat(grammar.symbols().symbols()).isEqualTo(51);
        assertThat(dataBits(bench, bench.shared(grammar)) - dataBits(bench, bench.texts))
                .isCloseTo(42.439, PRINTED);
    }

    @Test
    void onlyTheTernarySearchFindsThatInfixInEitherOrientation() throws InputException {
        for (boolean inverted : List.of(false, true)) {
            Bench bench = framed(inverted);

            InducedGrammar grammar = bench.induce("ternary");

            assertThat(grammar.rules()).hasSize(9);
            assertThat(grammar.rules().get(0).words()).isEqualTo(Examples.pair("a b c d e / A B C D E"));
            assertThat(grammar.structural(inverted)).isCloseTo(0.4, EXACT);
            assertThat(grammar.structural(!inverted)).isZero();
            assertThat(bench.induce("affix").courses().get(0).rounds()).hasSize(1);
            assertThat(bench.induce("mdl").courses().get(0).rounds()).hasSize(1);
        }
    }

    private static Bench framed(boolean inverted) {
        List<String> dictionary = Stream.of("a b c d e p1 p2 p3 p4 q1 q2 q3 q4".split(" "))
                .map(word -> word + " / " + word.toUpperCase(Locale.ROOT))
                .toList();
        return new Bench(
                dictionary,
                IntStream.rangeClosed(1, 4)
                        .mapToObj(pair -> frame(pair, inverted))
                        .toArray(String[]::new));
    }

    private static String frame(int pair, boolean inverted) {
        return (inverted ? "p# a b c d e q# / Q# A B C D E P#" : "p# a b c d e q# / P# A B C D E Q#")
                .replace("#", Integer.toString(pair));
    }

    private static double dataBits(Bench bench, PhrasalGrammar grammar) {
        return bench.estimation().measure(grammar, Progress.silent()).dataBits();
    }

    /** The probabilities of the straight rule and some others, as whole multiples of one part in {@code parts}. */
    private static int[] probabilities(Bench bench, PhrasalGrammar grammar, int parts, String... rules) {
        return IntStream.concat(
                        IntStream.of(RulePool.STRAIGHT), Stream.of(rules).mapToInt(bench::rule))
                .mapToDouble(rule -> parts * grammar.probabilityOf(rule))
                .mapToInt(multiple -> Math.abs(multiple - Math.rint(multiple)) < 1e-6 ? (int) Math.rint(multiple) : -1)
                .toArray();
    }
}
