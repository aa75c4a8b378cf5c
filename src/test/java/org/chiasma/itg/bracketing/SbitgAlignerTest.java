package org.chiasma.itg.bracketing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiasma.Examples;
import org.chiasma.RealData;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.AlignmentModel;
import org.chiasma.forest.Forest;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;
import org.chiasma.itg.Inspectable;
import org.chiasma.itg.internal.Formalism;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.GrammarContract;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.Grammars;
import org.chiasma.itg.internal.Lexicon;
import org.chiasma.itg.internal.PairWeights;
import org.chiasma.itg.internal.Parser;
import org.chiasma.itg.internal.Search;
import org.chiasma.itg.internal.Training;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

class SbitgAlignerTest extends GrammarContract {
    private final Grammar small = Grammars.of(
            formalism(),
            Map.of(
                    "a/x",
                    List.of(0.2),
                    "b/y",
                    List.of(0.1),
                    "a/",
                    List.of(0.05),
                    "b/",
                    List.of(0.05),
                    "/x",
                    List.of(0.05),
                    "/y",
                    List.of(0.05)),
            0.3,
            0.2);

    private final SentencePair crossed = Examples.pair("a b / y x");

    @Override
    protected Aligner aligner() {
        return new SbitgAligner();
    }

    @Override
    protected Formalism formalism() {
        return new BracketingItg();
    }

    @Override
    protected Forest exhaustiveForest(Grammar grammar, SentencePair pair) {
        Forest.Builder forest = new Forest.Builder();
        Bispan whole = new Bispan(0, pair.source().size(), 0, pair.target().size());
        return forest.build(item(whole, grammar, pair, forest, new HashMap<>()));
    }

    private static int item(
            Bispan span, Grammar grammar, SentencePair pair, Forest.Builder forest, Map<Bispan, Integer> items) {
        if (items.containsKey(span)) {
            return items.get(span);
        }
        int item = forest.item();
        items.put(span, item);
        if (span.sourceLength() <= 1 && span.targetLength() <= 1) {
            List<String> source = pair.source().subList(span.sourceStart(), span.sourceEnd());
            List<String> target = pair.target().subList(span.targetStart(), span.targetEnd());
            forest.edge(item, forest.rule(lexicalRule(grammar, source, target, 0)));
        }
        for (int source = span.sourceStart(); source <= span.sourceEnd(); source++) {
            for (int target = span.targetStart(); target <= span.targetEnd(); target++) {
                int[][] halves = {{span.targetStart(), target}, {target, span.targetEnd()}};
                for (int inverted = 0; inverted < 2; inverted++) {
                    Bispan left = new Bispan(span.sourceStart(), source, halves[inverted][0], halves[inverted][1]);
                    Bispan right =
                            new Bispan(source, span.sourceEnd(), halves[1 - inverted][0], halves[1 - inverted][1]);
                    if (!left.equals(span) && !right.equals(span)) {
                        forest.edge(
                                item,
                                forest.rule(structuralRule(grammar, inverted)),
                                item(left, grammar, pair, forest, items),
                                item(right, grammar, pair, forest, items));
                    }
                }
            }
        }
        return item;
    }

    @Test
    void sumsOverAllDerivations() {
        assertThat(Grammars.probability(small, Examples.pair("a / x"))).isCloseTo(0.2025, withinPercentage(1e-4));
        assertThat(Grammars.probability(small, Examples.pair("a b / x y")))
                .isCloseTo(0.0066234375, withinPercentage(1e-4));
        assertThat(Grammars.probability(small, crossed)).isCloseTo(0.0045484375, withinPercentage(1e-4));
    }

    @Test
    void findsTheBestDerivation() {
        BeamTrace trace = trace(small, crossed);
        Derivation.Branch root = (Derivation.Branch) trace.best().get(0).derivation();
        assertThat(root.inverted()).isTrue();
        assertThat(root.links()).isEqualTo(Examples.links("0-1 1-0"));
        assertThat(Math.exp(trace.best().get(0).logProbability())).isCloseTo(0.004, within(1e-8));
        assertThat(Math.exp(
                        trace(small, Examples.pair("a b / x y")).best().get(0).logProbability()))
                .isCloseTo(0.006, within(1e-8));
    }

    @Test
    void buildsEveryItemAndEdgeOnce() {
        BeamTrace trace = trace(small, crossed);
        assertThat(items(trace)).isEqualTo(27);
        assertThat(trace.edges()).as("binary edges, links and singletons").isEqualTo(74 + 2 + 12);
        BeamTrace full = trace(Grammars.filled(formalism(), () -> 1), Grammars.pair(3, 3));
        assertThat(items(full)).isEqualTo(84);
        assertThat(full.edges()).isEqualTo(432 + 9 + 24);
    }

    @Test
    void countsRulesByTheirPosteriors() {
        GrammarModel model = new GrammarModel(small, Grammars.EXHAUSTIVE);
        Parser parser = model.newParser(Progress.silent());
        PairWeights weights = model.weigh(crossed);
        parser.parse(weights);
        // The rows a, b and ε with the columns y, x and ε; then the straight and the inverted rule.
        double[] expected = {0, 0.95637, 0.04363, 0.91790, 0, 0.08210, 0.08210, 0.04363, 0, 0.12800, 0.99773};
        assertThat(parser.expectedCounts()).containsExactly(expected, within(1e-5));
        assertThat(model.explain(crossed, 0).posterior(1, 0)).isCloseTo(0.91790, within(1e-5));
    }

    @Test
    void unitWeightsCountDerivations() {
        Grammar ones = Grammars.filled(formalism(), () -> 1);
        List<SentencePair> pairs = List.of(
                Grammars.pair(1, 1),
                Grammars.pair(2, 1),
                Grammars.pair(2, 2),
                Grammars.pair(3, 3),
                Grammars.pair(4, 4));
        assertThat(pairs.stream().map(pair -> Math.round(Grammars.probability(ones, pair))))
                .containsExactly(5L, 28L, 290L, 34_088L, 5_152_040L);
        Lexicon lexicon = ones.lexicon();
        lexicon.biterminals()
                .forEach((source, target, slot) ->
                        lexicon.set(slot, 0, lexicon.biterminals().isSingleton(slot) ? 0 : 1));
        assertThat(IntStream.rangeClosed(1, 5)
                        .mapToLong(length -> Math.round(Grammars.probability(ones, Grammars.pair(length, length)))))
                .containsExactly(1L, 2L, 8L, 40L, 224L);
    }

    @Test
    void parsesThePermutationsThatAnItgAllows() {
        assertThat(Grammars.unparsableOrders(formalism(), 4)).containsExactly("2413", "3142");
        assertThat(Grammars.unparsableOrders(formalism(), 5)).hasSize(120 - 90);
        assertThat(Grammars.unparsableOrders(formalism(), 6)).hasSize(720 - 394);
    }

    @Test
    void thePublishedRankingIsByInsideProbabilityAndReachesTheGoalAtBeamOne() {
        BeamTrace trace = new GrammarModel(small, new Search(1, false, true)).trace(crossed, 1, 1, Progress.silent());
        BeamTrace.Item best = trace.agendas().get(1).active().get(0);
        assertThat(best.span()).isEqualTo(new Bispan(0, 1, 1, 2));
        assertThat(Math.exp(best.logScore())).isBetween(0.2 - 1e-6, 0.2025 + 1e-6);
        assertThat(trace.best()).hasSize(1);
    }

    @Test
    void startsFromCooccurrenceCounts() {
        Grammar start = new Training(Examples.corpus("a b / x y", "a / x"), new Workers(1))
                .start(formalism(), Progress.silent());
        Inspectable model = new GrammarModel(start, Grammars.EXHAUSTIVE);
        assertThat(model.lexicon().stream()
                        .map(rule -> rule.source() + "/" + rule.target() + " " + Math.round(2200 * rule.probability())))
                .containsExactlyInAnyOrder(
                        "a/x 200", "a/ 200", "/x 200", "a/y 100", "b/x 100", "b/y 100", "b/ 100", "/y 100");
        assertThat(model.structuralRules().values()).containsExactly(0.25, 0.25);
    }

    @Test
    void seedingGivesEachHalfOfALinearRuleTheRootOfItsProbability() {
        Lexicon linear = new Lexicon(small.lexicon().biterminals(), 4);
        int ax = linear.biterminals().slot("a", "x");
        int by = linear.biterminals().slot("b", "y");
        for (int shape = 0; shape < 4; shape++) {
            linear.set(ax, shape, List.of(0.2, 0.1, 0.1, 0.05).get(shape));
            linear.set(by, shape, List.of(0.1, 0.1, 0.05, 0.1).get(shape));
        }
        Grammar seeded = new BracketingItg().seededFrom(linear);
        double[] found = {
            seeded.structural(0),
            seeded.structural(1),
            seeded.lexicon().probability(ax),
            seeded.lexicon().probability(by)
        };
        assertThat(found).containsExactly(new double[] {0.281935, 0.218065, 0.263228, 0.236772}, within(1e-6));
    }

    @Test
    void aSeededGrammarNeedsOneIterationAndEveryPublishedSettingLearns() {
        AlignerSettings seeded = AlignerSettings.DEFAULTS.with("start", "ltg").with("iterations", "1");
        AlignerSettings published = AlignerSettings.DEFAULTS.with("ranking", "inside");
        for (AlignerSettings settings : List.of(seeded, published, published.with("siblings", "lexical"))) {
            AlignmentModel model = aligner().train(toyCorpus(), settings, new Workers(2), Progress.silent());
            assertThat(model.align(Examples.pair("a b c d / β α γ δ")).get(0).links())
                    .isEqualTo(Examples.links("0-1 1-0 2-2 3-3"));
        }
        assertThat(aligner()
                        .train(Examples.corpus(), seeded, new Workers(1), Progress.silent())
                        .align(crossed)
                        .get(0)
                        .confidence())
                .isBetween(0f, 1f);
    }

    @Test
    void stopsWhenTheLikelihoodHardlyRises() {
        List<Double> curve = new ArrayList<>();
        Progress progress = Progress.silent().recording((series, value) -> curve.add(value));
        aligner().train(toyCorpus(), AlignerSettings.DEFAULTS.with("iterations", "50"), new Workers(2), progress);
        List<Boolean> rises = IntStream.range(1, curve.size())
                .mapToObj(step -> 1 - curve.get(step) / curve.get(step - 1) >= 0.001)
                .toList();
        assertThat(rises.indexOf(false)).isPositive().isEqualTo(rises.size() - 1);
    }

    @Test
    void lookingAheadAlignsRealTextBetterThanRankingByInsideProbability() throws IOException {
        Corpus corpus = RealData.corpus("xlwa-es").map(word -> word.toLowerCase(Locale.ROOT));
        List<Double> errors = new ArrayList<>();
        for (String ranking : List.of("look-ahead", "inside")) {
            AlignerSettings settings = AlignerSettings.DEFAULTS.with("ranking", ranking);
            AlignmentModel model = aligner().train(corpus, settings, Workers.available(), Progress.silent());
            errors.add(RealData.aer(model, 0, corpus, RealData.gold("xlwa-es")));
        }
        assertThat(errors.get(0)).isLessThan(30).isLessThan(errors.get(1));
    }

    private static BeamTrace trace(Grammar grammar, SentencePair pair) {
        return new GrammarModel(grammar, Grammars.EXHAUSTIVE).trace(pair, 1000, 1, Progress.silent());
    }

    private static int items(BeamTrace trace) {
        return trace.agendas().stream()
                .mapToInt(agenda -> agenda.active().size())
                .sum();
    }
}
