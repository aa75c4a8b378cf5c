package org.chiasma.ui.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

class QuickStartTest {
    @Test
    void theFirstExampleHasNoRareWordIfSomeTestPairHasNone() {
        Corpus corpus = Corpus.of(Stream.of("a b", "a b", "a rare", "b a", "b odd", "b a")
                .map(source -> SentencePair.of(source, "x"))
                .toList());
        assertThat(QuickStart.firstExample(corpus.source(), List.of(2, 4, 5))).isEqualTo(5);
        assertThat(QuickStart.firstExample(corpus.source(), List.of(2, 4))).isEqualTo(2);
    }
}
