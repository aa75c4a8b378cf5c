package org.chiasma.project.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.Examples;
import org.chiasma.project.Layer;
import org.chiasma.project.LayerEntry;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
    private static final Corpus CORPUS = Examples.corpus(
            "The book is red / das Buch ist rot",
            "a red book / ein rotes Buch",
            "red 42 \" a*b / the x",
            "book book /");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                | 0 1 2 3
            THE               | 0 2
            source:the        | 0
            target:the        | 2
            rot               | 0
            rot*              | 0 1
            book buch         | 0 1
            "red book"        | 1
            /^[0-9]+$/        | 2
            "a*b"             | 2
            "                 | 2
            #2                | 1
            target:book       | ``
            """)
    void aSearchFindsItsPairs(String search, String expected) throws InputException {
        assertThat(joined(PairSearch.find(search, CORPUS, Progress.silent()))).isEqualTo(expected);
    }

    @Test
    void theSearchForAWordFindsItWhateverItLooksLike() throws InputException {
        for (String word : List.of("\"", "a*b", "42")) {
            assertThat(PairSearch.find(PairSearch.forWords(word, "x"), CORPUS, Progress.silent()))
                    .containsExactly(2);
        }
    }

    @Test
    void aBrokenPatternIsNamed() {
        assertThatThrownBy(() -> PairSearch.find("/(/", CORPUS, Progress.silent()))
                .hasMessageContaining("/(/ is no regular expression");
    }

    @ParameterizedTest
    @CsvSource({
        "CORPUS, true, 3 2 1 0",
        "DISAGREEMENT, false, 2 1 0 3",
        "AER, false, 0 1 2 3",
        "AER, true, 1 0 2 3",
        "AER_DIFFERENCE, false, 1 0 2 3",
        "LENGTH, true, 3 1 2 0"
    })
    void pairsWithoutTheMeasureComeLast(PairOrder order, boolean reversed, String expected) {
        // AERs: pair 0 has 100 and 100, pair 1 has 0 and 33. Disagreement: 0, 1/2, 1 and 0.
        Compared compared = new Compared(
                CORPUS,
                layer("0-0", "0-0"),
                List.of(layer("1-1", "0-0", "0-0", ""), layer("1-1", "0-0 1-1", "1-1", "")));
        assertThat(joined(order.sorted(new int[] {0, 1, 2, 3}, compared, reversed, Progress.silent())))
                .isEqualTo(expected);
    }

    @Test
    void aConcordanceFlagsWordsThatWereLinkedInOnePairAndNotInAnother() {
        Corpus corpus =
                Examples.corpus("Book a / Buch", "book / ein Buch", "book / Heft", "book book / buch", "book / Buch");
        Concordance book = Concordance.of("book", true, corpus, Examples.alignment("0-0", "0p0", "0-0", "1-0"));
        assertThat(book.occurrences()).extracting(Concordance.Occurrence::pair).containsExactly(0, 1, 2, 3, 4);
        assertThat(book.partners().get(0))
                .isEqualTo(new Concordance.Partner("buch", List.of(0, 3), List.of(), List.of(1)));
        assertThat(book.partners().get(0).exceptions()).containsExactly(1);
        assertThat(book.partners())
                .extracting(Concordance.Partner::inconsistent)
                .containsExactly(true, false, false);
        assertThat(Concordance.of("Heft", false, corpus, Examples.alignment("", "", "0-0"))
                        .partners())
                .extracting(Concordance.Partner::word)
                .containsExactly("book");
    }

    @Test
    void typedTextIsSplitLikeTheCorpus() throws InputException {
        assertThat(TypedText.words("The red book.", CORPUS.source().vocabulary()))
                .containsExactly("The", "red", "book", ".");
        assertThat(TypedText.words("本を読んだ。", CORPUS.source().vocabulary())).containsExactly("本", "を", "読ん", "だ", "。");
    }

    private static Layer layer(String... lines) {
        return new Layer(
                new LayerEntry("links-1", "imported", "Layer", LayerEntry.Kind.IMPORTED, 0, ""),
                Examples.alignment(lines),
                null,
                null);
    }

    private static String joined(int[] pairs) {
        return Arrays.stream(pairs).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
