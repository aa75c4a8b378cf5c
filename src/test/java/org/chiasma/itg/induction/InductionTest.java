package org.chiasma.itg.induction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.chiasma.Examples;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Bispan;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InductionTest {
    /** Sentences of a subject, an object and a verb, each of several words; the target has the verb in the middle. */
    private static final Corpus PHRASES = phrases();

    @ParameterizedTest
    @ValueSource(strings = {"affix", "mdl", "ternary", "chunk"})
    void everyRoundShortensTheDescriptionAndEveryPairStaysDerivable(String method) throws InputException {
        InducedGrammar grammar = induce(method, 2);

        List<Round> rounds = grammar.courses().get(0).rounds();
        assertThat(rounds)
                .hasSizeGreaterThan(1)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Round::descriptionLength).reversed());
        assertThat(mass(grammar)).isCloseTo(1, within(1e-9));
        assertThat(IntStream.range(0, PHRASES.size()))
                .noneMatch(pair -> grammar.align(PHRASES.pair(pair)).get(0).fallback());
        assertThat(induce(method, 1).rules()).isEqualTo(grammar.rules());
    }

    @Test
    void theAffixSearchPartsSubjectsFromPredicates() throws InputException {
        InducedGrammar grammar = induce("affix", 2);

        assertThat(grammar.courses().get(0).rounds().get(0).rules()).isEqualTo(PHRASES.size());
        assertThat(grammar.rules())
                .hasSize(5 + 25)
                .extracting(InducedRule::words)
                .contains(Examples.pair("s0 ga0 / the0 S0"), Examples.pair("o3 wo3 v4 ta4 / did4 V4 an3 O3"));
    }

    @Test
    void aFamilyTreeLeadsFromEachRuleToSentencePairsThatHoldIt() throws InputException {
        InducedGrammar grammar = induce("ternary", 2);
        Genealogy genealogy = grammar.genealogy(grammar.courses().get(0));

        for (InducedRule rule : grammar.rules()) {
            for (Kin kin : genealogy.family(rule.number(), 0, 3).flattened()) {
                Bispan place = kin.marked()
                        .orElse(new Bispan(
                                0,
                                rule.words().source().size(),
                                0,
                                rule.words().target().size()));
                assertThat(part(kin.words(), place)).isEqualTo(rule.words());
                assertThat(kin.relatives().isEmpty() && kin.pairs().isEmpty()).isFalse();
                kin.pairs().forEach(pair -> assertThat(PHRASES.pair(pair)).isEqualTo(kin.words()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ternary", "chunk"})
    void thePiecesOfEachCutAreRulesThatMakeUpItsWhole(String method) throws InputException {
        InducedGrammar grammar = induce(method, 2);
        Genealogy genealogy = grammar.genealogy(grammar.courses().get(0));

        assertThat(genealogy.cuts()).isNotEmpty().allSatisfy(cut -> {
            SentencePair whole = genealogy.words(cut.rule());
            assertThat(cut.savedBits()).isFinite();
            assertThat(cut.pieces().stream().flatMap(piece -> genealogy.words(piece.rule()).source().stream()))
                    .isEqualTo(whole.source());
            cut.pieces()
                    .forEach(piece -> assertThat(part(whole, piece.span())).isEqualTo(genealogy.words(piece.rule())));
            assertThat(genealogy.family(cut.rule(), 0, 1).flattened())
                    .anyMatch(kin -> !kin.pairs().isEmpty());
        });
    }

    @Test
    void roundsAndMethodsAreInterpolated() throws InputException {
        InducedGrammar both = induce("affix+chunk", 2, "weight=0.25");
        InducedGrammar alone = induce("affix", 2);
        InducedRule phrase = alone.rules().get(0);
        Course chunks = both.courses().get(1);
        double asChunk = probability(chunks.rules(chunks.rounds().size() - 1), phrase.words());
        int rounds = alone.courses().get(0).rounds().size();

        assertThat(probability(both.rules(), phrase.words()))
                .isCloseTo(0.25 * phrase.probability() + 0.75 * asChunk, within(1e-9));
        assertThat(probability(alone.mixing(1000).rules(), PHRASES.pair(0)))
                .isCloseTo(1.0 / PHRASES.size() / rounds, within(1e-9));
        assertThat(mass(both.mixing(2))).isCloseTo(1, within(1e-9));
    }

    @Test
    void aCancelKeepsTheLastFinishedRound() throws InputException {
        List<Round> seen = new ArrayList<>();
        Induction induction = new Induction(PHRASES, Bench.settings("affix"), new Workers(2));
        Progress progress = Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return seen.size() == 2;
            }
        });
        assertThat(induction.finished()).isEmpty();

        assertThatThrownBy(() -> induction.run((method, round) -> seen.add(round), progress))
                .isInstanceOf(CancellationException.class);

        InducedGrammar kept = induction.finished().orElseThrow();
        assertThat(kept.courses().get(0).rounds()).isEqualTo(seen);
        assertThat(kept.rules()).isEqualTo(induce("affix", 1, "rounds=1").rules());
    }

    @Test
    void theTraceGivesTheBestDerivationFirstWithPhrasesAsLeaves() throws InputException {
        InducedGrammar grammar = induce("affix", 2);

        BeamTrace trace = grammar.trace(PHRASES.pair(7), 10, 3, Progress.silent());

        assertThat(trace.best().get(0).derivation().leaves()).hasSize(2);
        assertThat(trace.best().get(0).derivation().links())
                .isEqualTo(grammar.align(PHRASES.pair(7)).get(0).links());
        assertThat(grammar.trace(Examples.pair("new / word"), 10, 3, Progress.silent())
                        .agendas())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mdl+", "mdl+mdl", "mdl+affix+chunk", "none", "Ternary"})
    void anUnknownMethodIsRefusedWithTheKnownOnes(String method) {
        assertThatThrownBy(() -> Bench.settings(method))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ternary, mdl, affix, chunk, token");
    }

    private static InducedGrammar induce(String method, int threads, String... settings) throws InputException {
        return new InducedAligner()
                .train(PHRASES, Bench.settings(method, settings), new Workers(threads), Progress.silent());
    }

    private static double mass(InducedGrammar grammar) {
        return grammar.structural(false)
                + grammar.structural(true)
                + grammar.rules().stream().mapToDouble(InducedRule::probability).sum();
    }

    private static double probability(List<InducedRule> rules, SentencePair words) {
        return rules.stream()
                .filter(rule -> rule.words().equals(words))
                .mapToDouble(InducedRule::probability)
                .sum();
    }

    private static SentencePair part(SentencePair pair, Bispan span) {
        return new SentencePair(
                pair.source().subList(span.sourceStart(), span.sourceEnd()),
                pair.target().subList(span.targetStart(), span.targetEnd()));
    }

    private static Corpus phrases() {
        return Corpus.of(IntStream.range(0, 125)
                .mapToObj(each -> Examples.pair(
                        "s%1$d ga%1$d o%2$d wo%2$d v%3$d ta%3$d / the%1$d S%1$d did%3$d V%3$d an%2$d O%2$d"
                                .formatted(each / 25, each / 5 % 5, each % 5)))
                .toList());
    }
}
