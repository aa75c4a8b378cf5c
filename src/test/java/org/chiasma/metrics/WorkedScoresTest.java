package org.chiasma.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scores that are worked out in the papers or in the comments here. */
class WorkedScoresTest {
    private static final String CAUSE = "he was interested in world history because he read the book";
    private static final String SWAPPED = "he read the book because he was interested in world history";

    private static void check(String metric, double expected, String hypothesis, String... references) {
        assertThat(Metrics.named(metric, MetricOptions.STANDARD)
                        .orElseThrow()
                        .sentenceScore(hypothesis, List.of(references)))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void swappedClausesKeepTheirBleuAndLoseTheirOrder() {
        check("bleu", 100 * Math.pow(9.0 / 10 * 6 / 9 * 4 / 8, 0.25), SWAPPED, CAUSE);
        check("nkt", 21.0 / 55, SWAPPED, CAUSE);
        check("nsr", (2 - 350.0 / 220) / 2, SWAPPED, CAUSE);
        check("per", 0, SWAPPED, CAUSE);
    }

    @Test
    void precisionDampsThePapersVariants() {
        check("nkt-p", 0.2 * Math.pow(5.0 / 7, 0.25), "the book was read by the boy", "the boy read the book");
        check("nsr-p", 0.1 * Math.pow(5.0 / 7, 0.25), "the book was read by the boy", "the boy read the book");
    }

    @Test
    void onlyTheReleasedScorerGrowsContextsAndAcceptsOneWord() {
        check("ribes", 1, "a b a b", "a b a b");
        check("nkt-p", Math.pow(0.5, 0.25), "a b a b", "a b a b");
        check("ribes", 1, "yes", "yes");
        check("nkt", 0, "yes", "yes");
    }

    @Test
    void linksToOneWordAreATieAndNotInOrder() {
        check("nkt", 5.0 / 6, "a b x b c", "a b c");
        check("nsr", (1 + 4.5 / Math.sqrt(5 * 4.5)) / 2, "a b x b c", "a b c");
    }

    @Test
    void ribesLeavesOutASentenceWithoutReference() {
        Scores scores = Scores.of(
                Ribes.standard(),
                References.of(List.of("a b", " ")),
                List.of("a b", "c"),
                new Workers(1),
                Progress.silent());
        assertThat(scores.corpus()).isEqualTo(1);
    }

    @Test
    void theExplanationNamesTheRuleOfEachLink() {
        RibesExplanation explained =
                Ribes.standard().explain("The book was read by the boy", List.of("no", "the boy read the book"));
        assertThat(explained.links())
                .containsExactly(
                        new RibesExplanation.Link(0, 3, RibesExplanation.Rule.RIGHT_CONTEXT, 1),
                        new RibesExplanation.Link(1, 4, RibesExplanation.Rule.UNIQUE_WORD, 0),
                        new RibesExplanation.Link(3, 2, RibesExplanation.Rule.UNIQUE_WORD, 0),
                        new RibesExplanation.Link(5, 0, RibesExplanation.Rule.RIGHT_CONTEXT, 1),
                        new RibesExplanation.Link(6, 1, RibesExplanation.Rule.UNIQUE_WORD, 0));
        assertThat(explained.pairsInOrder()).isEqualTo(2);
        assertThat(explained.pairs()).isEqualTo(10);
        assertThat(explained.score()).isCloseTo(0.183865, within(1e-6));
    }

    @Test
    void bleuClipsByTheRichestReferenceAndTakesTheShorterOfTwoClosestLengths() {
        BleuExplanation explained = Bleu.standard().explain("a a a b", List.of("a a c", "c a b d e"));
        assertThat(explained.parts().referenceLength()).isEqualTo(3);
        assertThat(explained.parts().orders())
                .extracting(BleuParts.Order::matches)
                .containsExactly(3L, 2L, 0L, 0L);
        assertThat(explained.score())
                .isCloseTo(100 * Math.pow(3.0 / 4 * 2 / 3 * 0.5 / 2 * 0.25 / 1, 0.25), within(1e-9));
    }

    @Test
    void aShortSentenceHasBleuOfItsOwnOrdersButNoneAsACorpus() {
        Scores scores = Scores.of(
                Bleu.standard(), References.of(List.of("a b c")), List.of("a b"), new Workers(1), Progress.silent());
        assertThat(scores.sentence(0)).isCloseTo(100 * Math.exp(-0.5), within(1e-9));
        assertThat(scores.corpus()).isZero();
    }

    @Test
    void chrfAveragesOverTheOrdersThatBothTextsHave() {
        double recall = (2.0 / 3 + 1.0 / 2) / 2;
        check("chrf", 100 * 5 * recall / (4 + recall), "a b", "abc", "xyz");
    }

    @Test
    void aShiftIsOneEditForTerAndSeveralForWer() {
        check("ter", 20, "d e a b c", "a b c d e");
        check("wer", 80, "d e a b c", "a b c d e");
        check("ter", 100.0 / 3, "A b", "a b c d", "a x");
        check("per", 50, "b a a", "a b c d");
    }

    /** The example of Snover et al.: a shift, two substitutions and an insertion in thirteen words. */
    @Test
    void terOfThePapersExample() {
        check(
                "ter",
                400.0 / 13,
                "THIS WEEK THE SAUDIS denied information published in the new york times",
                "SAUDI ARABIA denied THIS WEEK information published in the AMERICAN new york times");
    }

    @Test
    void aPhraseDoesNotShiftMoreThanFiftyWords() {
        Function<Integer, String> filler =
                n -> IntStream.range(0, n).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        check("ter", 100.0 / 51, "x " + filler.apply(50), filler.apply(50) + " x");
        check("ter", 200.0 / 52, "x " + filler.apply(51), filler.apply(51) + " x");
    }

    @Test
    void rougeCountsTheLongestCommonSubsequence() {
        check("rouge-l", 0.75, "police kill the gunman", "police killed the gunman");
        check("rouge-l", 0.5, "the gunman kill police", "police killed the gunman");
    }

    /** In "a b a c", a has 1 bit, b and c 2 bits, and "a b" 1 bit. */
    @Test
    void nistWeighsMatchesByTheirInformation() {
        check("nist", (1 + 2) / 4.0 + 1 / 3.0, "a b x y", "a b a c");
        check("nist", 0.5 * (Math.log(3) / Math.log(2)), "a b", "a b c");
    }

    @Test
    void meteorMatchesStemsAndChargesForChunks() {
        check("meteor", 1 - 0.5 / 27, "the cats running", "the cat runs");
        double mean = 10.0 * 6 / (9 * 7 + 6);
        check(
                "meteor",
                mean * (1 - 0.5 / 27),
                "the president spoke to the audience",
                "the president then spoke to the audience");
    }

    @Test
    void meteorLinksTheOccurrenceThatCrossesLeast() {
        check("meteor", 10.0 * 3 / (9 * 5 + 3) * (1 - 0.5 / 27), "b a c", "a x b a c");
        check("meteor", 10.0 * 2 / (9 * 2 + 4) * (1 - 0.5 / 8), "a x a b", "a b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            13a  # It's $1,234.50, or 3-4 (e.g.)   # It's $ 1,234.50 , or 3 - 4 ( e . g . )
            13a  # A&amp;B <skipped> well-known    # A & B well-known
            none # a,b\u3000c\u00a0d               # a,b c d
            intl # “It's” €1.5—ok                  # “ It ' s ” € 1.5 — ok
            zh   # 他有3.5个iPad。                  # 他 有 3.5 个 iPad 。
            char # 𠮷田 ab                          # 𠮷 田 a b
            ja   # 彼は本を読んだ。                   # 彼 は 本 を 読ん だ 。
            """)
    void tokenisersFollowTheirRules(String name, String sentence, String words) {
        assertThat(Tokenizer.named(name).orElseThrow().split(sentence)).containsExactly(words.split(" "));
    }
}
