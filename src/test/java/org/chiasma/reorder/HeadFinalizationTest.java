package org.chiasma.reorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The first five sentences are those of Isozaki et al. (2010). */
class HeadFinalizationTest {
    private static final Preordering METHOD = Preordering.of("head-final");
    private static final String BECAUSE =
            "John/PROPN/2/nsubj went/VERB/0/root to/ADP/5/case the/DET/5/det police/NOUN/2/obl because/SCONJ/8/mark Mary/PROPN/8/nsubj lost/VERB/2/advcl his/PRON/10/nmod:poss wallet/NOUN/8/obj";

    static Stream<Arguments> sentences() {
        return Stream.of(
                Arguments.of(Trees.JOHN, "John va1 a ball va2 hit ."),
                Arguments.of(BECAUSE, "John va1 Mary va1 his wallet va2 lost because the police to went"),
                Arguments.of(
                        "John/PROPN/2/nsubj hit/VERB/0/root the/DET/4/det ball/NOUN/2/obj but/CCONJ/7/cc Sam/PROPN/7/nsubj threw/VERB/2/conj the/DET/9/det ball/NOUN/7/obj",
                        "John va1 the ball va2 hit but Sam va1 the ball va2 threw"),
                Arguments.of(
                        "This/DET/2/det toy/NOUN/4/nsubj is/AUX/4/cop popular/ADJ/0/root in/ADP/6/case Japan/PROPN/4/obl",
                        "This toy va1 Japan in popular is"),
                Arguments.of("I/PRON/2/nsubj have/VERB/0/root no/DET/4/det time/NOUN/2/obj", "I va1 no time va2 have"),
                Arguments.of(
                        "John/PROPN/4/nsubj does/AUX/4/aux not/PART/4/advmod live/VERB/0/root in/ADP/6/case Tokyo/PROPN/4/obl or/CCONJ/8/cc Kyoto/PROPN/6/conj ./PUNCT/4/punct",
                        "John va1 Tokyo or Kyoto in live not does ."),
                Arguments.of(
                        "It/PRON/5/nsubj:pass has/AUX/5/aux been/AUX/5/aux:pass gradually/ADV/5/advmod applied/VERB/0/root",
                        "It va1 gradually applied been has"),
                Arguments.of(
                        "the/DET/2/det man/NOUN/0/root who/PRON/4/nsubj saw/VERB/2/acl:relcl that/PRON/4/obj",
                        "the who that va2 saw man"),
                Arguments.of(
                        "Al/NNP/2/SBJ met/VBD/0/ROOT Bo/NNP/2/OBJ and/CC/3/COORD Cy/NNP/4/CONJ ././2/P",
                        "Al va1 Bo and Cy va2 met ."),
                Arguments.of("it/PRON/2/nsubj is/VERB/0/root ./PUNCT/2/dep", "it va1 is ."),
                Arguments.of("it/PRON/2/nsubj is/VERB/0/root me/PRON/2/dobj", "it va1 me is"));
    }

    @ParameterizedTest
    @MethodSource("sentences")
    void headsGoLastAndSeedsMarkSubjectsAndObjects(String tree, String expected) {
        assertThat(Trees.reordered(METHOD, tree)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "coordination, tea/NOUN/0/root or/CCONJ/3/cc milk/NOUN/1/conj, or milk tea",
        "numbers, motor/NOUN/0/root 2/NUM/1/nummod, 2 motor",
        "names, Ada/PROPN/0/root King/PROPN/1/flat, King Ada",
        "apposition, friend/NOUN/0/root Ada/PROPN/1/appos, Ada friend",
        "punctuation, go/VERB/0/root !/PUNCT/1/punct, ! go"
    })
    void eachExceptionIsASwitch(String name, String tree, String swapped) {
        Reordering kept = METHOD.reorder(Parse.of(Trees.tree(tree)));
        assertThat(kept.words()).isEqualTo(kept.input());
        assertThat(kept.steps()).extracting(step -> step.rule().effect()).containsExactly(Rule.Effect.KEEP);
        assertThat(Trees.reordered(METHOD.with(name, false), tree)).isEqualTo(swapped);
    }

    @Test
    void addedAndDroppedWordsAreReported() {
        Reordering result =
                METHOD.with("drop-articles", true).with("main-subject", true).reorder(Parse.of(Trees.tree(BECAUSE)));
        assertThat(String.join(" ", result.words()))
                .isEqualTo("John va0 Mary va1 his wallet va2 lost because police to went");
        assertThat(result.dropped()).containsExactly(3);
        assertThat(result.added())
                .containsExactly(new Token("va0", 0, true), new Token("va1", 6, true), new Token("va2", 9, true));
        assertThat(result.origins()).hasToString("0 - 6 - 8 9 - 7 5 4 2 1");
        assertThat(Trees.reordered(METHOD.with("drop-articles", true), "vitamin/NOUN/2/compound A/NOUN/0/root"))
                .isEqualTo("vitamin A");
    }

    @Test
    void whatFollowsTheHeadOfAFlatPennPhraseIsReversed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("toy.ptb"),
                "(S (NP (DT This) (NN toy)) (VP (VBZ is) (ADJP (JJ popular)) (PP (IN in) (NP (NNP Japan)))))\n");
        Parse parse = Parse.allOf(TreebankReader.read(file, Progress.silent()).value())
                .get(0);
        assertThat(String.join(" ", METHOD.reorder(parse).words())).isEqualTo("This toy va1 Japan in popular is");
    }

    @ParameterizedTest
    @CsvSource({"head-final", "head-final-zh", "head-final-zh-plain"})
    void nodesStayWholeAndUndoingTheSwapsRestoresTheInput(String name) {
        for (int seed = 0; seed < 300; seed++) {
            DependencyTree tree = ReordererContractTest.randomTree(new Random(seed));
            Reordering result = Preordering.of(name).with("seeds", false).reorder(Parse.of(tree));
            List<Integer> order = new ArrayList<>(
                    Arrays.stream(result.origins().permutation()).boxed().toList());
            for (BinaryTree.Node node : result.phrases().nodes()) {
                IntSummaryStatistics places = IntStream.range(node.from(), node.to())
                        .map(order::indexOf)
                        .summaryStatistics();
                assertThat(places.getMax() - places.getMin() + 1).isEqualTo(node.to() - node.from());
            }
            for (int index = result.steps().size() - 1; index >= 0; index--) {
                Step step = result.steps().get(index);
                int from =
                        step.landmark().stream().mapToInt(order::indexOf).min().orElseThrow();
                if (step.rule().effect() == Rule.Effect.MOVE) {
                    Collections.rotate(
                            order.subList(
                                    from,
                                    from + step.words().size() + step.landmark().size()),
                            step.words().size());
                }
            }
            assertThat(order).isSorted();
        }
    }

    @Test
    void aSecondApplicationSwapsNothing() {
        Preordering plain = METHOD.with("seeds", false);
        for (int seed = 0; seed < 200; seed++) {
            Reordering once = plain.reorder(Parse.of(ReordererContractTest.randomTree(new Random(seed))));
            Reordering twice =
                    plain.reorder(new Parse(DependencyTree.unparsed(once.words()), turned(once.phrases(), 0)));
            assertThat(twice.origins().permutation()).isSorted();
        }
    }

    /** The tree with its heads last, over the words from {@code from}. */
    private static BinaryTree turned(BinaryTree tree, int from) {
        if (!(tree instanceof BinaryTree.Node node)) {
            return new BinaryTree.Leaf(from);
        }
        boolean swapped = node.headSide() == BinaryTree.Side.LEFT && node.noSwap() == BinaryTree.NoSwap.NONE;
        BinaryTree left = turned(swapped ? node.right() : node.left(), from);
        BinaryTree right = turned(swapped ? node.left() : node.right(), left.to());
        return new BinaryTree.Node(
                node.label(),
                left,
                right,
                swapped ? BinaryTree.Side.RIGHT : node.headSide(),
                node.relation(),
                node.promoted(),
                node.noSwap());
    }
}
