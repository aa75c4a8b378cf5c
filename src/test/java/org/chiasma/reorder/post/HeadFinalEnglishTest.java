package org.chiasma.reorder.post;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.Test;

class HeadFinalEnglishTest {
    @Test
    void swappingAndDeletingSeedsGivesEnglish() {
        SwapTree tree = Trees.of("(S_ST (NP_ST (N John) (P _va0)) (VP_SW (NP_ST (N ball) (P _va2)) (V hit)))");
        assertThat(tree.english()).containsExactly("John", "hit", "ball");
        assertThat(Trees.of(Trees.TELESCOPE).english()).isEqualTo(Trees.words("I saw a girl with a telescope"));
        assertThat(Trees.of(Trees.TELESCOPE).bracketed()).isEqualTo(Trees.TELESCOPE);
    }

    @Test
    void anArticleIsKeptOnThePhraseThatLostItAndAWordLikeASeedStaysAWord() {
        DependencyTree parse = DependencyTree.of(List.of(
                Word.of("_va1", "PROPN", 1, "nsubj"),
                Word.of("hit", "VERB", Word.ROOT, "root"),
                Word.of("a", "DET", 4, "det"),
                Word.of("red", "ADJ", 4, "amod"),
                Word.of("ball", "NOUN", 1, "obj")));
        SwapTree tree = HeadFinalEnglish.of(parse).orElseThrow();
        assertThat(tree.bracketed())
                .isEqualTo("(S_ST (NP_ST (PROPN \\_va1) (VA0 _va0))"
                        + " (VP_SW (NP_ST (NP_ST+a (ADJ red) (NOUN ball)) (VA2 _va2)) (VERB hit)))");
        assertThat(tree.english()).isEqualTo(parse.forms());
    }

    @Test
    void aSentenceOfNothingButArticlesHasNoTree() {
        assertThat(HeadFinalEnglish.of(DependencyTree.of(List.of(Word.of("the", "DET", Word.ROOT, "root")))))
                .isEmpty();
        assertThat(HeadFinalEnglish.of(DependencyTree.unparsed(List.of()))).isEmpty();
    }

    @Test
    void everySampleTreeSpellsWhatHeadFinalizationGivesAndLeadsBackToItsSentence() throws IOException {
        Preordering rules =
                Preordering.of("head-final").with("main-subject", true).with("drop-articles", true);
        List<DependencyTree> parses = TreebankReader.readExact(
                        Path.of("sample-corpora/ja-en/target.conllu"), Progress.silent())
                .trees();
        assertThat(parses).isNotEmpty();
        for (DependencyTree parse : parses) {
            SwapTree tree = HeadFinalEnglish.of(parse).orElseThrow();
            assertThat(String.join(" ", tree.words()).replace("_va", "va"))
                    .isEqualTo(String.join(" ", rules.reorder(Parse.of(parse)).words()));
            assertThat(tree.english()).isEqualTo(parse.forms());
        }
    }

    @Test
    void sourceSubtreesFallOnTheStretchesOfTheirLinks() {
        // [[0 <- 1] <- 2] and [3 <- 4] under 5; word 4 has no link.
        DependencyTree source = DependencyTree.of(IntStream.of(1, 2, 5, 4, 5, Word.ROOT)
                .mapToObj(head -> Word.of("w", "X", head, "dep"))
                .toList());
        assertThat(Bracket.project(source, Links.of(0, 2, 1, 1, 2, 0, 3, 3, 5, 4)))
                .containsExactly(new Bracket(1, 3), new Bracket(0, 3), new Bracket(0, 5));
    }

    @Test
    void crossingIsOverlapWithoutContainment() {
        // The paper's spans [3, 6] and [5, 7] include their last words.
        Bracket japanese = new Bracket(5, 8);
        assertThat(new Bracket(3, 7).crosses(japanese)).isTrue();
        assertThat(japanese.crosses(new Bracket(3, 7))).isTrue();
        assertThat(Stream.of(new Bracket(5, 7), new Bracket(3, 8), new Bracket(3, 5)))
                .noneMatch(japanese::crosses);
    }
}
