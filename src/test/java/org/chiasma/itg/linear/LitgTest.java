package org.chiasma.itg.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.Examples;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.Grammars;
import org.junit.jupiter.api.Test;

class LitgTest {
    @Test
    void anInvertedRuleSplitsItsBiterminalAndComesBackWhole() {
        Litg litg = new Litg(
                "A",
                List.of(new Litg.Rule("A", Shape.INVERTED_BEFORE, new Biterminal("e", "f"), "B", 0.5)),
                Map.of("B", 1.0));
        assertThat(litg.toLtg().rules())
                .containsExactly(new Ltg.Rule("A", new Biterminal("e", ""), "B", new Biterminal("", "f"), 0.5));
        assertThat(Litg.of(litg.toLtg())).isEqualTo(litg);
    }

    @Test
    void aModelAsAnLtgGeneratesWhatItParses() {
        Random random = new Random(1);
        Grammar grammar = Grammars.filled(new BracketingLitg(), random::nextDouble);
        Ltg whole = Litg.of(new GrammarModel(grammar, Grammars.EXHAUSTIVE)).toLtg();
        List<Ltg.Rule> relevant = whole.rules().stream()
                .filter(rule -> (rule.before().source()
                                + rule.after().source()
                                + rule.before().target()
                                + rule.after().target())
                        .matches("[ab]?[xy]?"))
                .toList();
        Map<String, Double> generated = transduction(new Ltg(whole.start(), relevant, whole.stops()));
        assertThat(generated.get("ab/yx"))
                .isCloseTo(Grammars.probability(grammar, Examples.pair("a b / y x")), within(1e-9));
    }

    @Test
    void anotherKindOfModelIsRefused() {
        GrammarModel other = new GrammarModel(Grammars.filled(new PreterminalisedLitg(), () -> 1), Grammars.EXHAUSTIVE);
        assertThatIllegalArgumentException().isThrownBy(() -> Litg.of(other));
    }

    @Property(tries = 100, seed = "1")
    void convertingThereAndBackKeepsEveryPairsProbability(@ForAll long seed) {
        Random random = new Random(seed);
        // The second name is one that the conversion would choose for a new nonterminal.
        List<String> symbols = List.of("A", "A′0");
        List<Ltg.Rule> rules = new ArrayList<>();
        while (rules.size() < 6) {
            Biterminal before = new Biterminal(random.nextBoolean() ? "a" : "", random.nextBoolean() ? "x" : "");
            Biterminal after = new Biterminal(random.nextBoolean() ? "b" : "", random.nextBoolean() ? "y" : "");
            if (!before.equals(after)) {
                rules.add(new Ltg.Rule(
                        symbols.get(random.nextInt(2)),
                        before,
                        symbols.get(random.nextInt(2)),
                        after,
                        random.nextDouble()));
            }
        }
        Ltg ltg = new Ltg("A", rules, Map.of("A", 0.25, "A′0", 0.5));
        Map<String, Double> expected = transduction(ltg);
        Map<String, Double> found = transduction(Litg.of(ltg).toLtg());
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        expected.forEach((pair, probability) -> assertThat(found.get(pair)).isCloseTo(probability, within(1e-12)));
    }

    /** The probability of every pair of at most four one-letter tokens. */
    private static Map<String, Double> transduction(Ltg ltg) {
        Map<String, Double> pairs = new HashMap<>();
        generate(ltg, ltg.start(), "_", "_", 1, pairs);
        return pairs;
    }

    private static void generate(
            Ltg ltg, String symbol, String source, String target, double probability, Map<String, Double> pairs) {
        if (source.length() + target.length() > 4 + 2) {
            return;
        }
        if (ltg.stops().containsKey(symbol)) {
            pairs.merge(
                    (source + "/" + target).replace("_", ""),
                    probability * ltg.stops().get(symbol),
                    Double::sum);
        }
        for (Ltg.Rule rule : ltg.rules()) {
            if (rule.head().equals(symbol)) {
                generate(
                        ltg,
                        rule.child(),
                        source.replace(
                                "_", rule.before().source() + "_" + rule.after().source()),
                        target.replace(
                                "_", rule.before().target() + "_" + rule.after().target()),
                        probability * rule.probability(),
                        pairs);
            }
        }
    }
}
