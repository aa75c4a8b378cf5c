package org.chiasma.itg.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.chiasma.Examples;
import org.chiasma.align.Aligner;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Derivation;
import org.chiasma.itg.internal.Formalism;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.Grammars;
import org.chiasma.itg.internal.Search;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.Test;

class LitgAlignerTest extends LinearContract {
    private final Grammar small = Grammars.of(
            formalism(), Map.of("a/x", List.of(0.2, 0.1, 0.1, 0.05), "b/y", List.of(0.1, 0.1, 0.05, 0.1)), 0.2);

    @Override
    protected Aligner aligner() {
        return new LitgAligner();
    }

    @Override
    protected Formalism formalism() {
        return new BracketingLitg();
    }

    @Override
    List<Integer> rules(Grammar grammar, List<String> source, List<String> target, int shape) {
        boolean redundant = shape >= 2 && (source.isEmpty() || target.isEmpty());
        return redundant ? List.of() : List.of(lexicalRule(grammar, source, target, shape));
    }

    @Test
    void sumsOverAllDerivations() {
        assertThat(Grammars.probability(small, Examples.pair("a b / y x"))).isCloseTo(0.016, within(1e-8));
        assertThat(Grammars.probability(small, Examples.pair("a b / x y"))).isCloseTo(0.023, within(1e-8));
    }

    @Test
    void thePublishedRankingIsByTheProbabilityFromTheWholePairDown() {
        BeamTrace trace = new GrammarModel(small, new Search(2, false, false))
                .trace(Examples.pair("a b / y x"), 2, 1, Progress.silent());
        assertThat(trace.agendas().stream().map(BeamTrace.Agenda::length)).containsExactly(4, 3, 2, 1, 0);
        assertThat(trace.agendas().get(2).active())
                .hasSize(2)
                .allMatch(item -> Math.abs(Math.exp(item.logScore()) - 0.1) < 1e-8);
        assertThat(Math.exp(trace.best().get(0).logProbability())).isCloseTo(0.004, within(1e-8));
        assertThat(((Derivation.Branch) trace.best().get(0).derivation()).inverted())
                .isTrue();
    }

    @Test
    void unitWeightsCountDerivations() {
        Grammar ones = Grammars.filled(formalism(), () -> 1);
        assertThat(List.of(Grammars.pair(1, 1), Grammars.pair(2, 1), Grammars.pair(2, 2), Grammars.pair(3, 3)))
                .map(pair -> Math.round(Grammars.probability(ones, pair)))
                .containsExactly(12L, 40L, 208L, 4032L);
    }
}
