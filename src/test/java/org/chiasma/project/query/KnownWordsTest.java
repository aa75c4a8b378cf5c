package org.chiasma.project.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.chiasma.text.InputException;
import org.chiasma.text.Vocabulary;
import org.junit.jupiter.api.Test;

class KnownWordsTest {
    @Test
    void typedTextIsCutAsTheVocabularyCutsItsWords() throws InputException {
        Vocabulary words =
                new Vocabulary(List.of("本", "を", "読", "ん", "だ", "。", "i", "don", "'t", "Tom", "to", "me", "."));
        assertThat(KnownWords.of("本を読んだ。", words)).containsExactly("本", "を", "読", "ん", "だ", "。");
        assertThat(KnownWords.of("I don't, Tom tome.", words))
                .containsExactly("i", "don", "'t", ",", "Tom", "tome", ".");
    }
}
