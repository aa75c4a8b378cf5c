package org.chiasma.align.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiasma.Examples;
import org.chiasma.RealData;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerContract;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Explanation;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

class HmmAlignerTest extends AlignerContract {
    @Override
    protected Aligner aligner() {
        return new HmmAligner();
    }

    @Test
    void unseenWordsAreLinkedByTheirSpelling() {
        AlignmentModel model = train(toyCorpus(), 1);
        SentencePair pair = Examples.pair("a b c zürich 1848 d / β α γ 1848 zurich δ");
        assertThat(model.align(pair).get(0).links()).isEqualTo(Examples.links("0-1 1-0 2-2 3-4 4-3 5-5"));
    }

    @Test
    void anUnseenWordIsLinkedThroughItsStem() {
        Corpus corpus = toyCorpus().map(word -> word.repeat(6));
        SentencePair pair = Examples.pair("aaaaaa bbbbbb cccccs ddddds / ββββββ αααααα δδδδδς γγγγγς");
        assertThat(train(corpus, 1).align(pair).get(0).links()).isEqualTo(Examples.links("0-1 1-0 2-3 3-2"));
    }

    @Test
    void anUnseenWordIsLinkedThroughItsEnding() {
        Corpus corpus = toyCorpus().map(word -> word.repeat(6));
        SentencePair pair = Examples.pair("aaaaaa bbbbbb unccc unddd / ββββββ αααααα ωδδδ ωγγγ");
        assertThat(train(corpus, 1).align(pair).get(0).links()).isEqualTo(Examples.links("0-1 1-0 2-3 3-2"));
    }

    @Test
    void explainsALinkInBothDirections() {
        Explanation explanation = train(toyCorpus(), 1).explain(Examples.pair("a b c / β α γ"), 0);
        Map<String, Double> terms = explanation.terms(0, 1).stream()
                .collect(Collectors.toMap(Explanation.Term::label, term -> Double.valueOf(term.value())));
        // Part of every word's translations is noise.
        assertThat(terms.get("t(target | source)")).isBetween(0.8, 0.91);
        assertThat(terms.get("t(source | target)")).isBetween(0.8, 0.91);
        assertThat(terms.get("forward posterior")).isGreaterThan(0.8);
        assertThat(terms.get("reverse posterior")).isGreaterThan(0.8);
        // The first jump is always to the second word, and one in four of the others is a step back. The empty word
        // takes 0.2.
        assertThat(terms.get("reverse distortion")).isCloseTo(0.8, within(0.02));
        assertThat(terms.get("forward distortion")).isCloseTo(0.2, within(0.1));
    }

    @Test
    void theLongestSentenceCanBeAlignedWithOneWord() {
        SentencePair pair = new SentencePair(Collections.nCopies(Corpus.MAX_TOKENS, "a"), List.of("α"));
        AlignmentModel model = train(toyCorpus(), 1);
        assertThat(model.align(pair).get(0).fallback()).isTrue();
        assertThat(model.explain(pair, 0).terms(0, 0))
                .extracting(Explanation.Term::label)
                .containsExactly("considered");
    }

    @Test
    void aModelOfAnotherLayoutIsRefused() {
        ModelInput in = new ModelInput(new ByteArrayInputStream(new byte[] {0, 0, 0, 9}));
        assertThatThrownBy(() -> aligner().read(in))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("layout 9");
    }

    @Test
    void alignsEnglishAndSpanishWell() throws IOException {
        Corpus corpus = RealData.corpus("xlwa-es");
        assertThat(RealData.aer(train(corpus, 2), 0, corpus, RealData.gold("xlwa-es")))
                .isLessThan(19);
    }
}
