package org.chiasma.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinarizerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "John/PROPN/2/nsubj hit/VERB/0/root a/DET/4/det ball/NOUN/2/obj ./PUNCT/2/punct; [[John [hit* [a ball*]]*]* .]",
                "It/PRON/5/nsubj:pass has/AUX/5/aux been/AUX/5/aux:pass gradually/ADV/5/advmod applied/VERB/0/root; [It [has* [been* [gradually applied*]]]*]",
                "I/PRON/4/nsubj do/AUX/4/aux not/PART/4/advmod live/VERB/0/root in/ADP/6/case A/PROPN/4/obl or/CCONJ/8/cc B/PROPN/6/conj; [I [[do* not]* [live* [in* [A* [or B*]]]]]*]",
                "I/PRON/2/nsubj ran/VERB/0/root but/CCONJ/5/cc he/PRON/5/nsubj sat/VERB/2/conj; [[I ran*]* [but [he sat*]*]]",
                "He/PRON/3/nsubj is/AUX/3/cop tall/ADJ/0/root and/CCONJ/5/cc runs/VERB/3/conj; [He [[is* tall]* [and runs*]]*]"
            })
    void functionWordsHeadTheirPhrases(String words, String brackets) {
        DependencyTree tree = Trees.of(words);
        assertThat(Binarizer.binarize(tree, BinarizationProfile.ENGLISH).bracketed(tree.forms()))
                .isEqualTo(brackets);
    }

    @Test
    void conjunctsNumbersAndPunctuationAreMarked() {
        DependencyTree tree =
                Trees.of("motor/NOUN/0/root 2/NUM/1/nummod and/CCONJ/4/cc fan/NOUN/1/conj ./PUNCT/1/punct");
        assertThat(Binarizer.binarize(tree, BinarizationProfile.ENGLISH).nodes())
                .extracting(BinaryTree.Node::noSwap)
                .containsExactly(
                        BinaryTree.NoSwap.NUMBER,
                        BinaryTree.NoSwap.NONE,
                        BinaryTree.NoSwap.COORDINATION,
                        BinaryTree.NoSwap.PUNCTUATION);
    }

    @Property(seed = "3", tries = 200)
    void theBinaryTreeGivesTheProjectiveTreeBack(@ForAll @IntRange(min = 1, max = 10) int size, @ForAll long seed) {
        DependencyTree tree = Trees.random(size, new Random(seed));
        assertThat(Binarizer.binarize(tree, BinarizationProfile.ENGLISH).toDependencies(tree.words()))
                .isEqualTo(tree.projective());
    }
}
