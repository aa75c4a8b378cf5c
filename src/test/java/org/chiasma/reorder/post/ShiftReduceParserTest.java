package org.chiasma.reorder.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chiasma.learn.internal.ActionWeights;
import org.chiasma.learn.internal.AveragedPerceptron;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.WeightLayout;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShiftReduceParserTest {
    private static final Progress SILENT = Progress.silent();
    private static final ShiftReduceParser.Settings SETTINGS = new ShiftReduceParser.Settings(4, 3, true);

    private final Actions actions = Actions.of(Trees.treebank());

    @Test
    void thePapersExampleHasItsActionsAndTheEndsOfItsPhrases() {
        SwapTree tree = Trees.of(Trees.TELESCOPE);
        StackItem root = actions.gold(tree).orElseThrow();
        IntArrayList gold = new IntArrayList();
        actions.spell(root, gold);
        assertThat(gold.intStream().filter(actions::isShift)).hasSize(7);
        assertThat(gold.intStream().filter(actions::isReduce).mapToObj(actions.rules::swaps))
                .containsExactly(false, true, false, true, true, false);
        assertThat(gold.intStream().filter(action -> action == actions.insertions()[2]))
                .hasSize(2);
        StackItem outer = root.rightOrNothing();
        assertThat(Stream.of(outer.leftOrNothing(), outer.rightOrNothing(), outer, root)
                        .map(item -> tree.words().get(item.leftmost.position) + " "
                                + tree.words().get(item.rightmost.position)))
                .containsExactly("with telescope", "saw _va2", "saw telescope", "I telescope");
        assertThat(tree.words().get(root.head.position)).isEqualTo("saw");
    }

    @Test
    void replayingTheRightActionsRebuildsEverySampleSentence() throws IOException {
        List<SwapTree> trees =
                TreebankReader.readExact(Path.of("sample-corpora/ja-en/target.conllu"), SILENT).trees().stream()
                        .limit(300)
                        .map(parse -> HeadFinalEnglish.of(parse).orElseThrow())
                        .toList();
        Actions own = Actions.of(trees);
        ShiftReduceParser parser = new ShiftReduceParser(own, ArticleSpelling.of(trees), true, randomWeights(own, 1));
        List<SwapTree> licensed =
                trees.stream().filter(tree -> own.gold(tree).isPresent()).toList();
        assertThat(licensed).hasSizeGreaterThan(290);
        for (SwapTree tree : licensed) {
            IntArrayList gold = new IntArrayList();
            own.spell(own.gold(tree).orElseThrow(), gold);
            PlainStack stack = new PlainStack(own);
            gold.forEach(stack::take);
            assertThat(gold.toIntArray()).hasSize(2 * (2 * tree.words().size() - 1));
            assertThat(parser.tree(stack.item(0), tree.words())).isEqualTo(tree);
        }
    }

    @Test
    void anUnboundedBeamFindsTheBestOfAllDerivationsWithAndWithoutMerging() {
        for (String text : List.of("telescope with girl saw", "owl girl saw saw saw", "I _va0 owl with girl saw")) {
            List<String> words = Trees.words(text);
            ActionWeights weights = randomWeights(actions, text.length());
            ShiftReduceParser parser = new ShiftReduceParser(actions, ArticleSpelling.of(List.of()), true, weights);
            double best = exhaustive(
                    words, new StackFeatures(words, true), weights, new PlainStack(actions), new IntArrayList());
            Parses merged = parser.parse(words, Integer.MAX_VALUE, Integer.MAX_VALUE, true, SILENT);
            Parses apart = parser.parse(words, Integer.MAX_VALUE, Integer.MAX_VALUE, false, SILENT);
            assertThat(merged.trees().get(0).score()).isCloseTo(best, within(1e-2));
            assertThat(apart.trees().get(0).score()).isCloseTo(best, within(1e-2));
            assertThat(merged.trees().get(0).tree())
                    .isEqualTo(apart.trees().get(0).tree());
            assertThat(merged.trees()).hasSizeLessThan(apart.trees().size());
        }
    }

    @Test
    void itLearnsItsTreesWithTheirArticlesAndReadsBack(@TempDir Path folder) throws IOException {
        ShiftReduceParser.train(Trees.treebank(), SETTINGS, 1, SILENT).write(folder.resolve("model"));
        ShiftReduceParser parser = ShiftReduceParser.read(folder.resolve("model"));
        for (SwapTree tree : Trees.treebank()) {
            assertThat(parser.parse(tree.words(), 12, 1, SILENT).trees().get(0).tree())
                    .isEqualTo(tree);
        }
    }

    @Test
    void aStraightReduceFinishesWhatNoRuleCan() {
        Parses parses = ShiftReduceParser.train(Trees.treebank(), SETTINGS, 1, SILENT)
                .parse(Trees.words("with with with"), 12, 1, SILENT);
        assertThat(parses.trees().get(0).tree().bottomUp())
                .hasSize(5)
                .noneMatch(part -> part instanceof SwapTree.Node node && node.swapped());
    }

    @Test
    void spellingFollowsTheSoundsAndTheCapitalsOfTheText() {
        ArticleSpelling spelling = ArticleSpelling.of(List.of(Trees.of("(N+An hour)"), Trees.of("(N+A unit)")));
        assertThat(Stream.of("hour", "unit", "owl", "girl")
                        .map(word -> spelling.spell(Insertion.INDEFINITE, word, false)))
                .containsExactly("an", "a", "an", "a");
        assertThat(spelling.spell(Insertion.THE, "owl", true)).isEqualTo("The");
    }

    @Test
    void theAveragedWeightsAreTheMeanOverAllSteps() {
        AveragedPerceptron perceptron = new AveragedPerceptron(WeightLayout.sized(2, 1));
        FeatureKeys keys = new FeatureKeys();
        keys.add(7);
        for (int amount : new int[] {1, 0, 2, -1}) {
            perceptron.add(keys, 1, amount);
            perceptron.step();
        }
        assertThat(perceptron.averaged().score(keys, 1)).isEqualTo((1 + 1 + 3 + 2) / 4f);
        assertThat(perceptron.averaged().score(keys, 0)).isZero();
    }

    private static ActionWeights randomWeights(Actions actions, long seed) {
        Random random = new Random(seed);
        AveragedPerceptron perceptron = new AveragedPerceptron(WeightLayout.sized(actions.count(), 1));
        FeatureKeys keys = new FeatureKeys();
        for (int change = 0; change < 20_000; change++) {
            keys.clear();
            keys.add(random.nextInt());
            perceptron.add(keys, random.nextInt(actions.count()), random.nextInt(201) - 100);
        }
        return perceptron.current();
    }

    /** The best score of all that can follow the actions {@code taken}, which made {@code stack}. */
    private double exhaustive(
            List<String> words, StackFeatures features, ActionWeights weights, PlainStack stack, IntArrayList taken) {
        if (taken.size() == 2 * (2 * words.size() - 1)) {
            return 0;
        }
        int next = stack.item(0).position + 1;
        IntArrayList allowed = new IntArrayList();
        if (taken.size() % 2 == 1) {
            allowed.addElements(
                    0, actions.takesArticle(stack.item(0)) ? actions.insertions() : new int[] {Actions.IDLE});
        } else {
            allowed.addElements(0, next < words.size() ? actions.shifts(words.get(next)) : new int[0]);
            allowed.addElements(
                    0,
                    stack.item(1).position < 0
                            ? new int[0]
                            : actions.reductions(stack.item(1), stack.item(0), next == words.size()));
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int action : allowed) {
            IntArrayList longer = new IntArrayList(taken);
            longer.add(action);
            PlainStack after = new PlainStack(actions);
            longer.forEach(after::take);
            double gain = action == Actions.IDLE ? 0 : weights.score(stack.keys(features), action);
            best = Math.max(best, gain + exhaustive(words, features, weights, after, longer));
        }
        return best;
    }
}
