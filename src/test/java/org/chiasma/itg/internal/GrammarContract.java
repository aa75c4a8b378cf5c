package org.chiasma.itg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chiasma.Examples;
import org.chiasma.align.AlignerContract;
import org.chiasma.forest.Forest;
import org.chiasma.forest.InsideOutside;
import org.chiasma.forest.Reestimation;
import org.chiasma.forest.Semiring;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Biparse;
import org.chiasma.itg.Derivations;
import org.chiasma.itg.Inspectable;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

/** What every stochastic grammar must do, checked against its deductive system run through the general routine. */
public abstract class GrammarContract extends AlignerContract {
    protected abstract Formalism formalism();

    /** All deductions for a pair, with rules numbered by {@link #lexicalRule} and {@link #structuralRule}. */
    protected abstract Forest exhaustiveForest(Grammar grammar, SentencePair pair);

    protected static int lexicalRule(Grammar grammar, List<String> source, List<String> target, int shape) {
        int slot = grammar.lexicon().biterminals().slot(String.join("", source), String.join("", target));
        return grammar.lexicon().entry(slot, shape);
    }

    protected static int structuralRule(Grammar grammar, int number) {
        return grammar.lexicon().entryCount() + number;
    }

    @Test
    void anUnprunedStepOfEmIsThatOfTheGeneralRoutine() {
        Random random = new Random(1);
        for (int round = 0; round < 10; round++) {
            Grammar grammar = Grammars.filled(formalism(), () -> 0.05 + random.nextDouble());
            List<SentencePair> pairs = new ArrayList<>(Stream.generate(() -> Grammars.randomPair(random, 4))
                    .limit(4)
                    .toList());
            pairs.add(0, Grammars.pair(6, 1));
            Corpus corpus = Corpus.of(pairs);
            Grammar start = new Training(corpus, new Workers(1)).start(formalism(), Progress.silent());
            start.lexicon().biterminals().forEach((source, target, slot) -> {
                for (int shape = 0; shape < start.lexicon().shapesOf(slot); shape++) {
                    start.lexicon().set(slot, shape, 0.05 + random.nextDouble());
                }
            });
            Grammar trained = new Grammar(formalism(), start.lexicon(), grammar.structure());
            Reestimation oracle = new Reestimation(probabilities(trained));
            for (SentencePair pair : pairs) {
                double expected = Math.exp(oracle.add(exhaustiveForest(trained, pair)));
                assertThat(Grammars.probability(trained, pair)).isCloseTo(expected, withinPercentage(1e-8));
            }
            new Training(corpus, new Workers(1)).run(trained, Grammars.EXHAUSTIVE, 1, 0, Progress.silent());
            int entries = trained.lexicon().entryCount();
            double[] expected = oracle.probabilities(rule -> formalism().hasPreterminal() && rule < entries ? 1 : 0);
            double[] found = probabilities(trained);
            for (int rule = 0; rule < found.length; rule++) {
                // Rarer rules are raised to their least count, which takes a little from the others.
                if (oracle.expectedCount(rule) > 0.01) {
                    assertThat(found[rule]).isCloseTo(expected[rule], withinPercentage(0.5));
                }
            }
        }
    }

    @Test
    void aBeamKeepsPartOfTheMassAndPosteriorsThatFitTheWords() {
        Random random = new Random(2);
        for (int round = 0; round < 60; round++) {
            Grammar grammar = Grammars.filled(formalism(), () -> Math.pow(0.01 + random.nextDouble(), 4));
            SentencePair pair = Grammars.randomPair(random, 5);
            Search search = new Search(1 + random.nextInt(6), random.nextBoolean(), random.nextBoolean());
            GrammarModel model = new GrammarModel(grammar, search);
            BeamTrace trace = model.trace(pair, search.beam(), 1, Progress.silent());
            assertThat(Math.exp(trace.logInside()))
                    .isPositive()
                    .isLessThan(Grammars.probability(grammar, pair) * (1 + 1e-9));
            for (BeamTrace.Agenda agenda : trace.agendas()) {
                assertThat(agenda.active().size()).isLessThanOrEqualTo(agenda.length() == 0 ? 36 : search.beam());
                assertThat(agenda.pruned()).hasSize(agenda.prunedCount());
                for (BeamTrace.Item pruned : agenda.pruned()) {
                    assertThat(agenda.active()).allMatch(active -> active.logScore() >= pruned.logScore());
                }
            }
            assertEachWordIsCoveredOnce(model, pair);
            Derivations.assertWellFormed(
                    model.explain(pair, 0).derivation().orElseThrow(),
                    pair.source().size(),
                    pair.target().size());
        }
    }

    @Test
    void theBestListHasEveryLinkSetOnceAndStartsWithTheViterbiParse() {
        Random random = new Random(3);
        Grammar grammar = Grammars.filled(formalism(), random::nextDouble);
        GrammarModel model = new GrammarModel(grammar, Grammars.EXHAUSTIVE);
        SentencePair pair = Grammars.pair(3, 3);
        List<BeamTrace.Scored> best =
                model.trace(pair, 1000, 100, Progress.silent()).best();
        // Three words a side have 1 + 9 + 18 + 6 one-to-one alignments.
        assertThat(best.stream().map(scored -> scored.derivation().links()))
                .hasSize(34)
                .doesNotHaveDuplicates();
        assertThat(best).isSortedAccordingTo(Comparator.comparingDouble(scored -> -scored.logProbability()));
        best.forEach(scored -> Derivations.assertWellFormed(scored.derivation(), 3, 3));
        assertThat(best.get(0).derivation().links())
                .isEqualTo(model.align(pair).get(0).links());
        double[] probabilities = probabilities(grammar);
        double viterbi = new InsideOutside<>(
                        exhaustiveForest(grammar, pair), Semiring.VITERBI, rule -> Math.log(probabilities[rule]))
                .total();
        // With a preterminal, the biparser adds up the two ways to place a singleton, where the oracle takes the
        // better.
        long merged = formalism().hasPreterminal()
                ? 6 - 2L * best.get(0).derivation().links().size()
                : 0;
        assertThat(best.get(0).logProbability() - viterbi).isBetween(-1e-9, merged * Math.log(2) + 1e-9);
    }

    @Test
    void withoutPruningTheLikelihoodNeverFalls() {
        Random random = new Random(4);
        Corpus corpus = Corpus.of(
                Stream.generate(() -> Grammars.randomPair(random, 4)).limit(40).toList());
        List<Double> curve = new ArrayList<>();
        Training training = new Training(corpus, new Workers(1));
        Progress progress = Progress.silent().recording((series, value) -> curve.add(value));
        training.run(training.start(formalism(), progress), Grammars.EXHAUSTIVE, 8, 0, progress);
        assertThat(curve).hasSize(8).isSorted();
    }

    @Test
    void aTrainedModelShowsItsRules() {
        Inspectable model = (Inspectable) train(toyCorpus(), 2);
        List<Inspectable.LexicalRule> lexicon = model.lexicon();
        assertThat(lexicon.subList(0, 26))
                .allMatch(rule -> rule.target().charAt(0) - 'α' == rule.source().charAt(0) - 'a');
        double lexical = lexicon.stream()
                .mapToDouble(Inspectable.LexicalRule::probability)
                .sum();
        double structural = model.structuralRules().values().stream()
                .mapToDouble(value -> value)
                .sum();
        boolean listedApart =
                formalism().hasPreterminal() || formalism().shapes().size() > 1;
        assertThat(listedApart ? structural : structural + lexical).isCloseTo(1, within(1e-4));
        assertThat(((Inspectable) model.withBeam(3)).beam()).isEqualTo(3);
        assertThatIllegalArgumentException().isThrownBy(() -> model.withBeam(0));
        assertThat(model.trace(Examples.pair("a /"), 5, 5, Progress.silent()).agendas())
                .isEmpty();
    }

    @Test
    void pairsAtTheLengthLimitParseWhateverTheirWords() {
        Inspectable model = (Inspectable) train(toyCorpus(), 2);
        int limit = aligner().lengthLimit();
        for (String pair : List.of(
                "a ".repeat(limit) + "/ α",
                "? ".repeat(limit) + "/ " + "! ".repeat(limit),
                "a b c d ".repeat(limit / 4) + "/ " + "ω χ ".repeat(limit / 3))) {
            Biparse biparse = (Biparse) model.explain(Examples.pair(pair), 0);
            assertThat(biparse.derivation()).as(pair).isPresent();
        }
    }

    @Test
    void aModelOfAnotherLayoutIsRefused() {
        ModelInput in = new ModelInput(new ByteArrayInputStream(new byte[] {0, 0, 0, 9}));
        assertThatThrownBy(() -> aligner().read(in))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("layout 9");
    }

    private static void assertEachWordIsCoveredOnce(GrammarModel model, SentencePair pair) {
        Parser parser = model.newParser(Progress.silent());
        PairWeights weights = model.weigh(pair);
        assertThat(parser.parse(weights)).isTrue();
        PairRules rules = weights.rules();
        double[] expected = parser.expectedCounts();
        double[] rows = new double[rules.sourceLength() + 1];
        double[] columns = new double[rules.targetLength() + 1];
        for (int rule = 0; rule < rules.structural(0); rule++) {
            rows[rules.source(rule)] += expected[rule];
            columns[rules.target(rule)] += expected[rule];
        }
        for (double[] side : List.of(rows, columns)) {
            for (int word = 0; word < side.length - 1; word++) {
                assertThat(side[word]).isCloseTo(1, within(1e-9));
            }
        }
    }

    private static double[] probabilities(Grammar grammar) {
        Lexicon lexicon = grammar.lexicon();
        double[] structure = grammar.structure();
        double[] probabilities = new double[lexicon.entryCount() + structure.length];
        for (int entry = 0; entry < lexicon.entryCount(); entry++) {
            probabilities[entry] = lexicon.probability(entry / lexicon.shapes(), entry % lexicon.shapes());
        }
        System.arraycopy(structure, 0, probabilities, lexicon.entryCount(), structure.length);
        return probabilities;
    }
}
