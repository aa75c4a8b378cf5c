package org.chiasma.reorder.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.metrics.Scores;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatentParserTest {
    private static final Progress SILENT = Progress.silent();
    private static final Workers ONE = new Workers(1);
    private static final List<String> AMBIGUOUS = Trees.words("owl with telescope with girl saw saw");

    private final SplitMerge training = new SplitMerge(Trees.treebank(), ONE, SILENT);

    @Test
    void withoutRoundsTheGrammarHasTheTreebanksRelativeFrequencies() {
        SwapTree often = Trees.of("(S_ST (A x) (B y))");
        SwapTree once = Trees.of("(S_ST (B y) (A z))");
        List<SwapTree> trees = Stream.concat(Collections.nCopies(9, often).stream(), Stream.of(once))
                .toList();
        LatentGrammar grammar =
                new SplitMerge(trees, ONE, SILENT).train(0, 1, SILENT).get(0);
        assertThat(probability(often, grammar)).isCloseTo(0.9 * 0.9, within(1e-12));
        assertThat(probability(once, grammar)).isCloseTo(0.1 * 0.1, within(1e-12));
        assertThat(grammar.raised(0.8).binary[1].rows[0][0]).isCloseTo(0.158489, within(1e-6));
        assertThat(grammar.raised(2 - 0.8).binary[1].rows[0][0]).isCloseTo(0.063096, within(1e-6));
    }

    @Test
    void theLikelihoodNeverFallsAndEveryStatesRulesAddUpToOne() {
        LatentGrammar grammar = training.train(1, 1, SILENT).get(1).split(new SplittableRandom(1));
        List<Double> likelihoods = new ArrayList<>();
        for (int iteration = 0; iteration < 15; iteration++) {
            SplitMerge.Expected expected = training.expect(grammar, SILENT);
            likelihoods.add(expected.logLikelihood());
            grammar = expected.counts().normalized();
        }
        assertThat(IntStream.range(1, 15)).allMatch(step -> likelihoods.get(step) >= likelihoods.get(step - 1) - 1e-9);
        assertThat(likelihoods.get(14)).isGreaterThan(likelihoods.get(0) + 1);
        for (LatentGrammar trained : training.train(2, 1, SILENT)) {
            assertThat(Arrays.stream(trained.totals()).flatMapToDouble(Arrays::stream))
                    .allMatch(total -> Math.abs(total - 1) < 1e-9);
        }
    }

    @Test
    void eachRoundUndoesHalfOfItsSplits() {
        assertThat(LatentParser.train(Trees.treebank(), 2, 1, ONE, SILENT).states())
                .containsExactly(11, 17, 26);
    }

    @Test
    void theKBestAreThoseOfEnumerationByTheProductOfRulePosteriors() {
        LatentGrammar grammar = training.train(2, 1, SILENT).get(2);
        Map<SwapTree, Double> all = new HashMap<>();
        enumerate(AMBIGUOUS, grammar.rules).forEach(tree -> all.put(tree, probability(tree, grammar)));
        all.values().removeIf(probability -> !(probability > 0));
        double total = all.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<String, Double> posteriors = new HashMap<>();
        all.forEach((tree, probability) ->
                uses(tree, grammar.rules).forEach(use -> posteriors.merge(use, probability / total, Double::sum)));
        ToDoubleFunction<SwapTree> score = tree -> uses(tree, grammar.rules)
                .mapToDouble(use -> Math.log(posteriors.get(use)))
                .sum();
        double[] best = all.keySet().stream()
                .mapToDouble(tree -> -score.applyAsDouble(tree))
                .sorted()
                .limit(5)
                .map(cost -> -cost)
                .toArray();

        Parses parses =
                LatentParser.train(Trees.treebank(), 2, 1, ONE, SILENT).parse(AMBIGUOUS, List.of(), 5, 0, SILENT);
        assertThat(all).hasSizeGreaterThan(5);
        assertThat(parses.logProbability()).isCloseTo(Math.log(total), within(1e-9));
        assertThat(parses.trees()).extracting(Parses.Scored::tree).doesNotHaveDuplicates();
        assertThat(parses.trees().stream().mapToDouble(Parses.Scored::score).toArray())
                .containsExactly(best, within(1e-6));
        assertThat(parses.trees().stream()
                        .mapToDouble(parse -> score.applyAsDouble(parse.tree()))
                        .toArray())
                .containsExactly(best, within(1e-6));
    }

    @Test
    void bracketsDecideAnAmbiguityUnlessTheirWeightIsOne() {
        SwapTree left = Trees.of("(S_ST (P_SW (A a) (B b)) (C c))");
        SwapTree right = Trees.of("(S_ST (A a) (P_SW (B b) (C c)))");
        List<SwapTree> trees = Stream.concat(
                        Collections.nCopies(22, left).stream(), Collections.nCopies(20, right).stream())
                .toList();
        LatentParser plain = LatentParser.train(trees, 0, 1, ONE, SILENT);
        List<Bracket> brackets = List.of(new Bracket(1, 3));
        assertThat(plain.withSpanWeight(1).parse(left.words(), brackets, 2, SILENT))
                .isEqualTo(plain.parse(left.words(), List.of(), 2, SILENT));
        assertThat(plain.parse(left.words(), brackets, 2, SILENT).trees())
                .extracting(Parses.Scored::tree)
                .containsExactly(left, right);
        Parses guided = plain.withSpanWeight(0.8).parse(left.words(), brackets, 2, SILENT);
        assertThat(guided.trees()).extracting(Parses.Scored::tree).containsExactly(right, left);
        assertThat(Math.exp(guided.logProbability()))
                .isCloseTo(Math.pow(22 / 42.0, 0.8 + 1.2) + Math.pow(20 / 42.0, 0.8 + 0.8), within(1e-9));
    }

    @Test
    void pruningThatLeavesNoTreeIsLoosened() {
        LatentParser parser = LatentParser.train(Trees.treebank(), 1, 1, ONE, SILENT);
        assertThat(parser.parse(AMBIGUOUS, List.of(), 1, 2, SILENT).trees()).hasSize(1);
    }

    @Test
    void anUnknownWordIsParsedAndAStringWithoutATreeIsNot() {
        LatentParser parser = LatentParser.train(Trees.treebank(), 1, 1, ONE, SILENT);
        assertThat(parser.parse(Trees.words("I _va0 zebra _va2 saw"), List.of(), 1, SILENT)
                        .trees()
                        .get(0)
                        .tree()
                        .english())
                .containsExactly("I", "saw", "zebra");
        assertThat(parser.parse(Trees.words("_va0 _va2"), List.of(), 1, SILENT)).isEqualTo(Parses.NONE);
    }

    @Test
    void theModelIsTheSameBytesOnThreeThreadsAndReadsBack(@TempDir Path folder) throws IOException {
        LatentParser parser = LatentParser.train(Trees.treebank(), 2, 1, ONE, SILENT);
        parser.write(folder.resolve("one"));
        LatentParser.train(Trees.treebank(), 2, 1, new Workers(3), SILENT).write(folder.resolve("three"));
        assertThat(folder.resolve("three")).hasSameBinaryContentAs(folder.resolve("one"));
        assertThat(LatentParser.read(folder.resolve("one")).parse(AMBIGUOUS, List.of(), 3, SILENT))
                .isEqualTo(parser.parse(AMBIGUOUS, List.of(), 3, SILENT));
    }

    private static double probability(SwapTree tree, LatentGrammar grammar) {
        return Math.exp(new FixedTree(tree, grammar.rules).new Scores(grammar).logProbability);
    }

    private static List<SwapTree> enumerate(List<String> words, Productions rules) {
        List<SwapTree> trees = new ArrayList<>();
        if (words.size() == 1) {
            Arrays.stream(rules.writing(rules.words.id(words.get(0))))
                    .forEach(
                            rule -> trees.add(rules.leaf(rules.lexical.get(rule).tag(), words.get(0))));
        }
        for (int split = 1; split < words.size(); split++) {
            for (SwapTree left : enumerate(words.subList(0, split), rules)) {
                for (SwapTree right : enumerate(words.subList(split, words.size()), rules)) {
                    Arrays.stream(rules.joining(rules.symbol(left), rules.symbol(right)))
                            .forEach(rule ->
                                    trees.add(rules.node(rules.binary.get(rule).parent(), left, right)));
                }
            }
        }
        return trees;
    }

    /** The tree's root, and each of its rules with the place where it is used. */
    private static Stream<String> uses(SwapTree tree, Productions rules) {
        List<String> uses = new ArrayList<>(List.of("root " + rules.symbol(tree)));
        int end = 0;
        for (SwapTree part : tree.bottomUp()) {
            end += part instanceof SwapTree.Leaf ? 1 : 0;
            String children = part instanceof SwapTree.Node node
                    ? List.of(
                                    rules.symbol(node.left()),
                                    rules.symbol(node.right()),
                                    node.left().words().size())
                            .toString()
                    : "";
            uses.add(List.of(end, part.words().size(), rules.symbol(part)) + children);
        }
        return uses.stream();
    }
}
