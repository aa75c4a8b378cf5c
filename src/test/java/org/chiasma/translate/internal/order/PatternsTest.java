package org.chiasma.translate.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiasma.translate.internal.order.TinyHiero.rule;
import static org.chiasma.translate.internal.order.TinyHiero.words;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Hypothesis;
import org.chiasma.translate.Search;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.Input;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Scores;
import org.chiasma.translate.internal.search.Decoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
    private static final int WORD = 0;
    private static final int X1 = -1;
    private static final int X2 = -2;

    /** Bracketing glue under which no two derivations recombine. */
    private static final class Counting implements Feature.OfTree, Feature.Bracketing {
        private long items;

        @Override
        public List<String> labels() {
            return List.of();
        }

        @Override
        public long combine(Item item, int slot, Input input, Scores scores) {
            return items++;
        }
    }

    @Test
    void thereAreSevenSourcePatternsSeventeenTargetPatternsAndEightClassifiers() {
        Set<SourcePattern> sources = new HashSet<>();
        for (int shape = 0; shape < 8; shape++) {
            if (shape != 0) {
                sources.add(SourcePattern.of(1 + shape / 4, shape % 2 == 1, shape % 4 >= 2));
            }
        }
        assertThat(sources)
                .containsExactlyInAnyOrderElementsOf(SourcePattern.HIERARCHICAL)
                .hasSize(7);
        assertThat(SourcePattern.values()).hasSize(8);
        assertThat(labels(SourcePattern.FX, X1)).containsExactlyInAnyOrder(0, 1, 2);
        assertThat(IntStream.concat(
                                Arrays.stream(labels(SourcePattern.X1FX2, X1, X2)),
                                Arrays.stream(labels(SourcePattern.X1FX2, X2, X1)))
                        .toArray())
                .containsExactlyInAnyOrder(IntStream.range(0, 14).toArray());
    }

    @Test
    void aRunOfWordsIsOneSymbolOfAPattern() {
        assertThat(SourcePattern.FX.label(X1, 5, 6, 7)).isEqualTo(SourcePattern.FX.label(X1, WORD));
        assertThat(IntStream.of(
                        SourcePattern.XF.label(X1, WORD),
                        SourcePattern.XF.label(WORD, X1),
                        SourcePattern.XF.label(WORD, X1, WORD)))
                .doesNotHaveDuplicates();
    }

    @Test
    void anOccurrenceIsAnEventOfItsSourcePatternWithItsTargetPattern() {
        PatternEvents events = events(
                "han guo X",
                "X South Korean government",
                new Occurrence(0, new Bispan(0, 3, 0, 4), List.of(new Bispan(2, 3, 0, 1))));
        assertThat(events.of(SourcePattern.FX))
                .singleElement()
                .matches(event -> event.label == SourcePattern.FX.label(X1, WORD));
        events = events(
                "X de Y",
                "X 's Y",
                new Occurrence(0, new Bispan(0, 3, 0, 3), List.of(new Bispan(0, 1, 0, 1), new Bispan(2, 3, 2, 3))));
        assertThat(events.of(SourcePattern.X1FX2))
                .singleElement()
                .matches(event -> event.label == SourcePattern.X1FX2.label(X1, WORD, X2));
    }

    @Test
    void aRuleWithoutTargetWordsIsScoredAsUniform() {
        TinyHiero decoder = new TinyHiero(List.of(rule("[X,1] de [X,2]", "[X,2] [X,1]")));
        // There is no classifier, so none can be asked.
        Feature feature = new Parameters.OfRules(new PatternClassifiers(Map.of()), PatternValue.RAW)
                .feature(SourceTagger.ENDINGS, decoder.tables);
        Derivation best = decoder.all(words("p de q"), feature).get(0);
        assertThat(best.text()).isEqualTo("q p");
        assertThat(best.values().get(1)).isEqualTo(1 / 14.0);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 2, 2", "3, 6, 8", "4, 22, 40", "5, 90, 224", "6, 394, 1344"})
    void bracketingGlueGivesTheItgOrdersWhateverTheSpanLimit(int length, int orders, int derivations) {
        List<String> sentence = words("1 2 3 4 5 6").subList(0, length);
        Decoding decoding = TinyHiero.wordForWord(sentence)
                .decode(sentence, new Search(TinyHiero.NO_PRUNING, 1), List.of(new Counting()));
        assertThat(decoding.best(TinyHiero.NO_PRUNING).stream().map(Derivation::text))
                .hasSize(orders)
                .noneMatch(text -> text.matches(".*2.*4.*1.*3.*|.*3.*1.*4.*2.*"));
        assertThat(decoding.beams())
                .filteredOn(beam -> beam.span().length() == length)
                .hasSize(2)
                .allMatch(beam -> beam.count(Hypothesis.Fate.KEPT) == derivations);
    }

    @Test
    void aDiagonalGivesItsSmallestBlocksStraight() {
        assertThat(Corners.joins(0, 3, 3, Links.of(0, 0, 1, 1, 2, 2)))
                .extracting(Occurrence::gaps)
                .containsExactly(
                        List.of(new Bispan(0, 1, 0, 1), new Bispan(1, 2, 1, 2)),
                        List.of(new Bispan(1, 2, 1, 2), new Bispan(2, 3, 2, 3)));
    }

    @Test
    void aReversalGivesItsLargestBlocksInverted() {
        List<Occurrence> joins = Corners.joins(0, 3, 3, Links.of(0, 2, 1, 1, 2, 0));
        assertThat(joins)
                .extracting(Occurrence::gaps)
                .containsExactly(
                        List.of(new Bispan(0, 1, 2, 3), new Bispan(1, 3, 0, 2)),
                        List.of(new Bispan(0, 2, 1, 3), new Bispan(2, 3, 0, 1)));
        assertThat(events("p q r", "c b a", joins.toArray(Occurrence[]::new)).of(SourcePattern.X1X2))
                .hasSize(2)
                .allMatch(event -> event.label == SourcePattern.INVERTED);
    }

    @Test
    void unalignedWordsGiveACornerOnEitherSideAndCrossingLinksNone() {
        assertThat(Corners.joins(0, 3, 3, Links.of(0, 0, 2, 2))).hasSize(4);
        assertThat(Corners.joins(0, 4, 4, Links.of(0, 1, 1, 3, 2, 0, 3, 2))).isEmpty();
    }

    /** The labels of every way to put words around these gaps. */
    private static int[] labels(SourcePattern pattern, int... gaps) {
        return IntStream.range(1, 2 << gaps.length)
                .map(placing -> pattern.label(IntStream.rangeClosed(0, 2 * gaps.length)
                        .filter(place -> place % 2 == 1 || (placing >> (place / 2)) % 2 == 1)
                        .map(place -> place % 2 == 1 ? gaps[place / 2] : WORD)
                        .toArray()))
                .toArray();
    }

    private static PatternEvents events(String source, String target, Occurrence... places) {
        Example example = new Example(0, SourceTagger.ENDINGS.tag(words(source)), Links.NONE);
        return new PatternEvents(
                Corpus.of(List.of(SentencePair.of(source, target))),
                List.of(example),
                any -> List.of(places),
                Progress.silent());
    }
}
