package org.chiasma.figure.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiasma.Examples;
import org.chiasma.figure.Focus;
import org.chiasma.figure.chart.BarChart;
import org.chiasma.figure.chart.Targets;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Chapter;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.References;
import org.chiasma.metrics.Resampling;
import org.chiasma.metrics.Tokenizer;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static final Resampling FEW = new Resampling(40, 1);
    private static final Workers ONE = new Workers(1);
    private static final Corpus CORPUS = Corpus.of(List.of(
            SentencePair.of("a b c", "x y z"),
            SentencePair.of("a d", "x w"),
            SentencePair.of("", "q"),
            SentencePair.of("e f g h", "s t u v")));
    private static final String SWAPPED = "he read the book because he was interested in world history";
    private static final List<String> REFERENCES = List.of(
            "he was interested in world history because he read the book", "the cat sat on the mat", "good night");

    @Test
    void layersAreScoredAgainstTheGoldPairs() throws IOException {
        // 3 of 4 links are right and 3 of 5 sure links are found.
        assertThat(texts(card(AlignmentPage.SCORES, "scores")))
                .containsExactly(
                        List.of("exact", "100.0", "100.0", "100.0", "0.0"),
                        List.of("rough", "75.0", "60.0", "66.7", "33.3"));
    }

    @Test
    void aMissedWordPairLeadsToItsCell() throws IOException {
        Card missed = card(AlignmentPage.WORD_PAIRS, "missed");
        assertThat(texts(missed)).containsExactly(List.of("c", "z", "1", "1", "0"), List.of("d", "w", "1", "1", "0"));
        assertThat(grid(missed).rows().get(1).get(3).evidence().get().cases())
                .containsExactly(new Evidence.Case(1, List.of("rough"), Focus.cell(1, 1)));
    }

    @Test
    void aLinkGoesByItsRarerWord() throws IOException {
        BarChart chart = (BarChart)
                ((Card.Plot) card(AlignmentPage.ERRORS, "by-frequency").content()).chart();
        // Only a-x has two words that occur twice. Of the others, 1 of 2 links is right and 1 of 3 is found.
        assertThat(chart.series().get(0).bars().subList(0, 3))
                .extracting(BarChart.Bar::value)
                .containsExactly(60.0, 0.0, Double.NaN);
    }

    @Test
    void shapeNeedsNoGoldAndFindsThePairsThatNoItgDerives() throws IOException {
        AlignmentStudy study =
                AlignmentStudy.of(CORPUS, null, alignments().layers().subList(0, 1), List.of(), FEW);
        assertThat(AlignmentPage.SCORES.lack(study)).contains(AlignmentPage.Lack.GOLD);
        Card shape =
                AlignmentPage.SHAPE.of(study, ONE, Progress.silent()).cards().get(0);
        // 8 links on 9 words a side; 1 + 3 of 3 + 6 pairs of links cross; 2-4-1-3 loses a link, and
        // so does the first pair, where a and c share x around b.
        assertThat(texts(shape)).containsExactly(List.of("rough", "3", "0.89", "11.1", "22.2", "44.4", "33.3", "75.0"));
        assertThat(grid(shape).rows().get(0).get(6).evidence().get().cases())
                .extracting(Evidence.Case::pair)
                .containsExactly(0, 3, 1);
    }

    @Test
    void ngramsAreThoseThatOneSystemHasAndTheOtherLacks() {
        Card gets = card(TranslationPage.NGRAMS, "matched-1-2");
        assertThat(texts(gets)).containsExactly(List.of("good", "1", "0", "1"), List.of("night", "1", "0", "1"));
        Evidence evidence = grid(gets).rows().get(0).get(0).evidence().get();
        assertThat(evidence.cases()).containsExactly(new Evidence.Case(9, List.of("B", "A"), Focus.NONE));
        assertThat(evidence.marked(List.of("a", "good", "one")).stream()).containsExactly(1);
    }

    @Test
    void sentencesComeByTheFirstSystemsLead() {
        assertThat(translations(2).sentences(Progress.silent()).cases())
                .extracting(Evidence.Case::pair)
                .containsExactly(7, 4, 9);
    }

    @Test
    void thePapersClauseSwapIsWhereBleuIsFurthestAboveRibes() {
        Disagreement disagreement = Disagreement.of(translations(2), Progress.silent());
        SentenceOrder order =
                disagreement.explain(disagreement.ranked(false).get(0).pair());
        assertThat(order.pair()).isEqualTo(4);
        assertThat(order.ribesFactors()).contains(Map.entry("NKT", "0.309"), Map.entry("P", "1.000"));
        assertThat(order.bleuFactors())
                .extracting(Map.Entry::getValue)
                .containsExactly("11/11", "9/10", "6/9", "4/8", "1.000");
    }

    @Test
    void everyBarPointAndNumberLeadsToSentencesThatCanBeShown() throws IOException {
        List<Chapter> chapters = List.of(
                alignments().chapter(ONE, Progress.silent()),
                translations(1).chapter(Progress.silent()),
                translations(2).chapter(Progress.silent()));
        for (Chapter chapter : chapters) {
            for (Card card : chapter.pages().stream()
                    .flatMap(page -> page.cards().stream())
                    .toList()) {
                assertThat(evidenceOf(card)).as(card.title()).allSatisfy(evidence -> {
                    assertThat(evidence.cases())
                            .as(evidence.title())
                            .isNotEmpty()
                            .map(chapter.exhibits())
                            .doesNotContainNull();
                });
            }
        }
    }

    @Test
    void textWithoutSpacesIsRemarkedOnUntilEveryMetricCutsIt() {
        assertThat(chinese(MetricOptions.STANDARD).tokenizerAdvice().orElseThrow())
                .startsWith("raw has no spaces")
                .contains("\"zh\"");
        TranslationStudy forBleuAlone = chinese(MetricOptions.of(Tokenizer.CHINESE));
        assertThat(forBleuAlone.tokenizerAdvice().orElseThrow()).contains("TER and RIBES");
        assertThat(chinese(forBleuAlone.systems().bed().optionsFor(Tokenizer.CHINESE))
                        .tokenizerAdvice())
                .isEmpty();
    }

    /** A segmented reference, and an output that is not. */
    private static TranslationStudy chinese(MetricOptions options) {
        TestBed bed = new TestBed(
                List.of(0),
                List.of(""),
                References.of(List.of("他 昨天 读 了 那 本 书")),
                Map.of("raw", List.of("他昨天读了那本书")),
                HumanScores.NONE,
                List.of());
        return new TranslationStudy(
                new ScoredSystems(bed, options, FEW, ONE), bed.systems(), options.bleu(), List.of());
    }

    /** The evidence of all that a card shows, but for bars of no height. */
    private static List<Evidence> evidenceOf(Card card) {
        if (card.content() instanceof Card.Plot plot) {
            return plot.chart().targets(480).all().stream()
                    .map(Targets.Target::datum)
                    .filter(datum -> !(plot.chart() instanceof BarChart bars)
                            || bars.series()
                                            .get(datum.series())
                                            .bars()
                                            .get(datum.item())
                                            .value()
                                    != 0)
                    .map(plot.evidence())
                    .toList();
        }
        return card.content() instanceof Card.Tabulation table
                ? table.grid().rows().stream()
                        .flatMap(List::stream)
                        .flatMap(entry -> Stream.ofNullable(entry.evidence()))
                        .map(Supplier::get)
                        .toList()
                : List.of();
    }

    private static AlignmentStudy alignments() {
        return AlignmentStudy.of(
                CORPUS,
                layer("gold", "0-0 1-1 2-2", "0-0 1-1"),
                List.of(
                        layer("rough", "0-0 1-1 2-0", "0-0", "", "0-1 1-3 2-0 3-2"),
                        layer("exact", "0-0 1-1 2-2", "0-0 1-1")),
                List.of(),
                FEW);
    }

    private static AlignedLayer layer(String name, String... links) {
        return new AlignedLayer(name, CORPUS, Examples.alignment(links), null);
    }

    private static TranslationStudy translations(int compared) {
        Map<String, List<String>> outputs = new TreeMap<>(Map.of(
                "A", List.of(SWAPPED, "the cat sat on the mat", ""),
                "B", List.of(SWAPPED, "a dog", "good night")));
        HumanScores human = new HumanScores(Map.of(), Map.of("A", Map.of(0, 1.0, 1, 5.0), "B", Map.of(1, 2.0)));
        TestBed bed = new TestBed(
                List.of(4, 7, 9), List.of("", "", ""), References.of(REFERENCES), outputs, human, List.of("the the"));
        MetricOptions options = bed.usualOptions();
        return new TranslationStudy(
                new ScoredSystems(bed, options, FEW, ONE),
                bed.systems().subList(0, compared),
                options.bleu(),
                List.of(options.ribes()));
    }

    private static Card card(AlignmentPage page, String id) throws IOException {
        return card(page.of(alignments(), ONE, Progress.silent()), id);
    }

    private static Card card(TranslationPage page, String id) {
        return card(page.of(translations(2), Progress.silent()), id);
    }

    private static Card card(Page page, String id) {
        return page.cards().stream()
                .filter(card -> card.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Grid grid(Card card) {
        return ((Card.Tabulation) card.content()).grid();
    }

    private static List<List<String>> texts(Card card) {
        return grid(card).rows().stream()
                .map(row -> row.stream().map(Grid.Entry::text).toList())
                .toList();
    }
}
