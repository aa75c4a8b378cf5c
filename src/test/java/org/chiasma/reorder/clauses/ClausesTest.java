package org.chiasma.reorder.clauses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Tokenization;
import org.junit.jupiter.api.Test;

class ClausesTest {
    /** Each word is form/head/label, with heads from 1. */
    private static Clauses clauses(String sentence) {
        return Clauses.of(DependencyTree.of(words(sentence).stream()
                .map(word -> word.split("/", -1))
                .map(parts -> Word.of(parts[0], "X", Integer.parseInt(parts[1]) - 1, parts[2]))
                .toList()));
    }

    private static List<String> words(String text) {
        return Tokenization.SPACES.split(text);
    }

    private static final Clauses JOHN = clauses(
            "John/2/nsubj lost/0/root the/4/det book/2/obj that/7/nsubj was/7/aux borrowed/4/acl:relcl last/9/amod week/7/obl from/11/case Mary/7/obl ./2/punct");

    @Test
    void thePapersSentenceIsDividedAndItsTranslationNestedAgain() {
        assertThat(JOHN.pieces())
                .containsExactly(words("John lost the book [s0] ."), words("that was borrowed last week from Mary"));
        assertThat(JOHN.assemble(List.of(words("watashi wa [s0] zasshi o kat ta ."), words("tom ga kino susume ta"))))
                .isEqualTo(words("watashi wa tom ga kino susume ta zasshi o kat ta ."));
        assertThat(JOHN.assemble(List.of(words("a [s1] b"), words("c")))).isEqualTo(words("a b c"));
        assertThat(JOHN.assemble(List.of(words("[s0] a [s0]"), words("c")))).isEqualTo(words("c a"));
        assertThat(Clauses.whole(words("[s0] a")).assemble(List.of(words("[s0] b"))))
                .isEqualTo(words("[s0] b"));
    }

    @Property(tries = 200, seed = "3")
    void dividingAndAssemblingAnyTreeGivesItsWordsBack(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, 1 + random.nextInt(12)).boxed().toList());
        Collections.shuffle(order, random);
        List<Word> words = IntStream.range(0, order.size())
                .mapToObj(word -> Word.of(
                        "w" + word,
                        "X",
                        order.indexOf(word) == 0 ? Word.ROOT : order.get(random.nextInt(order.indexOf(word))),
                        List.of("advcl", "nsubj", "conj").get(random.nextInt(3))))
                .toList();
        Clauses clauses = Clauses.of(DependencyTree.of(words));
        assertThat(clauses.assemble(clauses.pieces()))
                .isEqualTo(words.stream().map(Word::form).toList());
    }

    @Test
    void labelsSpreadAlongStrongBigramsAndTheCheapestCutIsTaken() {
        double[][] labels =
                LabelPropagation.solve(new double[][] {{0.8, 0}, {0, 0}, {0, 0.6}}, new double[] {0.3, 0.1});
        assertThat(Arrays.stream(labels).flatMapToDouble(Arrays::stream).toArray())
                .containsExactly(
                        new double[] {12 / 13.0, 1 / 13.0, 28 / 39.0, 11 / 39.0, 4 / 39.0, 35 / 39.0}, within(1e-9));
        MinimumCut cut = new MinimumCut(labels);
        assertThat(cut.cost(0, 1) + cut.cost(1, 3)).isCloseTo(0.787179, within(1e-6));
        assertThat(cut.cost(0, 2) + cut.cost(2, 3)).isCloseTo(0.595854, within(1e-6));
        assertThat(cut.borders(2)).containsExactly(0, 2, 3);
    }

    @Property(tries = 50, seed = "4")
    void theCutIntoThreeIsTheBestOfAll(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] weights =
                Stream.generate(() -> random.doubles(3).toArray()).limit(8).toArray(double[][]::new);
        double[][] labels = LabelPropagation.solve(weights, random.doubles(7).toArray());
        assertThat(Arrays.asList(labels))
                .allSatisfy(row -> assertThat(Arrays.stream(row).sum()).isCloseTo(1, within(1e-9)));
        MinimumCut cut = new MinimumCut(labels);
        int[] best = cut.borders(3);
        for (int first = 1; first < 7; first++) {
            for (int second = first + 1; second < 8; second++) {
                assertThat(cut.cost(0, first) + cut.cost(first, second) + cut.cost(second, 8))
                        .isGreaterThan(
                                cut.cost(0, best[1]) + cut.cost(best[1], best[2]) + cut.cost(best[2], 8) - 1e-12);
            }
        }
    }

    @Test
    void onlyTheNestedModePutsAClauseInsideItsParent() {
        List<String> target = words("john wa senshu mary kara kari ta hon o nakushi ta .");
        double[][] shares = IntStream.range(0, 12)
                .mapToObj(word -> word >= 2 && word < 7 ? new double[] {0.1, 0.9} : new double[] {0.9, 0.1})
                .toArray(double[][]::new);
        assertThat(ClauseAlignment.pairs(JOHN, target, shares, ClauseAlignment.Mode.NESTED))
                .extracting(SentencePair::target)
                .containsExactly(words("john wa [s0] hon o nakushi ta ."), words("senshu mary kara kari ta"));
        assertThat(ClauseAlignment.pairs(JOHN, target, shares, ClauseAlignment.Mode.CONTIGUOUS))
                .extracting(SentencePair::target)
                .containsExactly(words("[s0] hon o nakushi ta ."), words("john wa senshu mary kara kari ta"));
    }

    @Test
    void aCorpusTeachesWhichWordsBelongToWhichClause() {
        Corpus corpus = Corpus.of(List.of(
                SentencePair.of("a b", "A B"),
                SentencePair.of("c d", "C D"),
                SentencePair.of("a d", "A D"),
                SentencePair.of("c b", "C B")));
        ClauseAlignment alignment =
                ClauseAlignment.train(corpus, ClauseAlignment.Mode.NESTED, new Workers(1), Progress.silent());
        Clauses source = clauses("a/2/nsubj b/0/root c/4/nsubj d/2/ccomp");
        assertThat(alignment.pairs(source, words("A C D B")))
                .containsExactly(SentencePair.of("a b [s0]", "A [s0] B"), SentencePair.of("c d", "C D"));
        assertThat(alignment.pairs(source, words("A"))).isEmpty();
        assertThat(alignment.pairs(source, List.of())).isEmpty();
    }
}
