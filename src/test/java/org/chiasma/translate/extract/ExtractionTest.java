package org.chiasma.translate.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.RealData;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.itg.Bispan;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.CorpusReader;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleReader;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleWriter;
import org.chiasma.translate.rules.Spelling;
import org.junit.jupiter.api.Test;

class ExtractionTest {
    private record Text(Corpus corpus, Alignment links) {
        Extracted extract(ExtractionSettings settings, int threads) {
            return Extraction.extract(corpus, links, settings, new Workers(threads), Progress.silent());
        }

        RuleTable table(ExtractionSettings settings) {
            return extract(settings, 1).table();
        }
    }

    private static final Text HOUSES = new Text(
            Corpus.of(List.of(
                    SentencePair.of("das haus", "the house"),
                    SentencePair.of("das ja", "that"),
                    SentencePair.of("", "left out"),
                    SentencePair.of("haus das", "the house"))),
            new Alignment(List.of(Links.of(0, 0, 1, 1), Links.of(0, 0), Links.NONE, Links.of(0, 1, 1, 0))));

    @Test
    void scoresPhrasePairsAsWorkedOutOnPaper() {
        RuleTable table = HOUSES.table(ExtractionSettings.phrases());

        assertThat(table.size()).isEqualTo(6);
        assertThat(rule(table, "das", "the").values()).containsExactly(1f, 1f, 0.666667f, 0.666667f);
        assertThat(rule(table, "das", "the").counts()).containsExactly(2f, 3f, 2f);
        assertThat(rule(table, "das ja", "that").values()).containsExactly(0.5f, 1f, 1f, 0.333333f);
        assertThat(rule(table, "haus das", "the house").links()).isEqualTo(Links.of(0, 1, 1, 0));
    }

    @Test
    void readsOrientationsOffTheCorners() {
        // Once monotone both ways; once at the start but not at the corner, and swapped with the next phrase.
        assertThat(rule(HOUSES.table(ExtractionSettings.phrases()), "das", "the")
                        .orientations())
                .containsExactly(0.428571f, 0.142857f, 0.428571f, 0.428571f, 0.428571f, 0.142857f);
    }

    @Test
    void smoothsAsWorkedOutOnPaper() {
        // Four pairs were seen once and two twice. Kneser-Ney: Y = D1 = 0.5; "das" and "that" have two partners each.
        RuleTable kneserNey = HOUSES.table(ExtractionSettings.phrases().withSmoothing(Smoothing.KNESER_NEY));
        assertThat(rule(kneserNey, "das", "that").values().get(2)).isCloseTo((0.5f + 0.5f * 4 / 6) / 3, within(1e-6f));

        Text more = random(5, 60);
        RuleTable plain = more.table(ExtractionSettings.phrases());
        RuleTable turing = more.table(ExtractionSettings.phrases().withSmoothing(Smoothing.GOOD_TURING));
        int[] once = IntStream.range(0, plain.size())
                .filter(rule -> plain.count(rule, 2) == 1)
                .toArray();
        long twice = IntStream.range(0, plain.size())
                .filter(rule -> plain.count(rule, 2) == 2)
                .count();
        assertThat((double) turing.value(once[0], 2) / plain.value(once[0], 2))
                .isCloseTo(2 * (twice + 0.1) / (once.length + 0.1), within(1e-5));
    }

    @Property(tries = 80, seed = "7")
    void countsWhatTheDefinitionYields(
            @ForAll long seed, @ForAll boolean hiero, @ForAll boolean wordGaps, @ForAll Edges edges) {
        Text text = random(seed, 4);
        ExtractionSettings settings = (hiero ? ExtractionSettings.hiero() : ExtractionSettings.phrases())
                .withMaxSpan(6)
                .withEdges(edges)
                .withMinGapWords(wordGaps ? 1 : 2);
        Map<RuleKey, Double> expected = NaiveExtraction.counts(text.corpus, text.links, settings);
        RuleTable table = text.table(settings);

        assertThat(table.size()).isEqualTo(expected.size());
        for (int rule = 0; rule < table.size(); rule++) {
            assertThat((double) table.count(rule, 2))
                    .isCloseTo(expected.get(table.rule(rule).key()), withinPercentage(1e-3));
        }
    }

    @Property(tries = 10, seed = "8")
    void everyRuleFindsThePlacesThatYieldIt(@ForAll long seed) {
        Text text = random(seed, 3);
        Provenance provenance = new Provenance(text.corpus, text.links, ExtractionSettings.hiero());
        Map<RuleKey, List<Occurrence>> yielded = IntStream.range(0, 3)
                .boxed()
                .flatMap(pair -> provenance.rules(pair, Integer.MAX_VALUE).stream())
                .collect(Collectors.groupingBy(
                        each -> each.rule().key(),
                        Collectors.mapping(Provenance.Yield::occurrence, Collectors.toList())));

        assertThat(yielded.keySet())
                .isEqualTo(NaiveExtraction.counts(text.corpus, text.links, ExtractionSettings.hiero())
                        .keySet());
        yielded.forEach((key, places) -> {
            assertThat(provenance.occurrences(key, Progress.silent())).containsExactlyInAnyOrderElementsOf(places);
            places.forEach(place -> assertThat(
                            NaiveExtraction.spell(text.corpus.pair(place.pair()), place.span(), place.gaps()))
                    .isEqualTo(key));
        });
    }

    @Test
    void findsTheLinksOfALexiconEntry() {
        Provenance provenance = new Provenance(HOUSES.corpus, HOUSES.links, ExtractionSettings.phrases());

        assertThat(provenance.links(RuleKey.of("das", "the"), Progress.silent()))
                .extracting(Occurrence::span)
                .containsExactly(new Bispan(0, 1, 0, 1), new Bispan(1, 2, 0, 1));
        assertThat(provenance.links(RuleKey.of("ja", ""), Progress.silent()))
                .extracting(Occurrence::pair)
                .containsExactly(1);
        assertThat(provenance.occurrences(RuleKey.of("new", "the"), Progress.silent()))
                .isEmpty();
    }

    @Test
    void givesTheSameTableAtAnyThreadCount() {
        Text text = random(3, 700);

        assertThat(rules(text.extract(ExtractionSettings.hiero(), 3).table()))
                .isEqualTo(rules(text.table(ExtractionSettings.hiero())));
    }

    @Test
    void prunesTheRarestRulesAndLeavesTheScoresOfTheOthers() {
        Text text = random(4, 100);
        ExtractionSettings settings = ExtractionSettings.hiero().withSmoothing(Smoothing.KNESER_NEY);
        List<Rule> all = rules(text.table(settings));
        Extracted pruned = text.extract(settings.withMaxRules(all.size() / 2), 2);
        Set<Rule> kept = Set.copyOf(rules(pruned.table()));

        assertThat(kept.size()).isBetween(all.size() / 3, all.size() / 2);
        assertThat(Set.copyOf(all).containsAll(kept)).isTrue();
        assertThat(all)
                .filteredOn(rule -> rule.source().size() == 1 || rule.counts().get(2) >= 1.25)
                .allMatch(kept::contains);
        assertThat(pruned.found()).isEqualTo(all.size());
        assertThat(pruned.pruning()).startsWith("Kept ").contains("count below");
    }

    @Test
    void tightensTheEdgesOfATextThatYieldsTooMuchAndSaysSo() {
        SentencePair pair = SentencePair.of("a ".repeat(12), "b ".repeat(12));
        Links sparse = Links.of(IntStream.range(0, 8).map(at -> at / 2 * 3).toArray());
        Workload many = Workload.bounded(
                Corpus.of(Collections.nCopies(20_000, pair)),
                new Alignment(Collections.nCopies(20_000, sparse)),
                ExtractionSettings.hiero(),
                Progress.silent());
        Workload one = Workload.bounded(
                Corpus.of(List.of(pair)),
                new Alignment(List.of(sparse)),
                ExtractionSettings.hiero(),
                Progress.silent());

        assertThat(many.settings().edges()).isNotEqualTo(Edges.LOOSE);
        assertThat(many.remark()).contains("million places");
        assertThat(one).isEqualTo(new Workload(ExtractionSettings.hiero(), ""));
    }

    @Test
    void equalsMosesOnTanaka() throws IOException {
        Path moses = RealData.path("translation/moses-tanaka");
        Path tanaka = RealData.path("translation/tanaka-enja");
        CorpusSource files = CorpusSource.of(tanaka.resolve("train.ja"), tanaka.resolve("train.en"));
        Text text = new Text(
                CorpusReader.read(files, Progress.silent()).value().corpus(),
                PharaohFile.read(moses.resolve("train.links.gz")));

        RuleTable phrases = text.extract(ExtractionSettings.phrases(), 2).table();
        assertThat(phrases.size()).isEqualTo(593_257);
        StringWriter head = new StringWriter();
        RuleWriter.write(
                phrases,
                IntStream.range(0, 2000).toArray(),
                head,
                RuleFormat.MOSES,
                Spelling.VERBATIM,
                Progress.silent());
        assertThat(head.toString()).isEqualTo(Files.readString(moses.resolve("phrase-table.head2000")));

        RuleTable hiero = text.extract(ExtractionSettings.hiero(), 2).table();
        assertThat(hiero.size()).isEqualTo(2_303_379);
        assertHas(hiero, moses.resolve("rule-table.head2000"));
        assertHas(hiero, moses.resolve("rule-table.spread"));
    }

    private static void assertHas(RuleTable ours, Path file) throws IOException {
        for (Rule theirs : rules(RuleReader.read(file, RuleOptions.of(Spelling.VERBATIM), Progress.silent())
                .value()
                .table())) {
            Rule found = ours.rule(ours.find(theirs.key())[0]);
            assertThat(found.links()).isEqualTo(theirs.links());
            for (int k = 0; k < 4; k++) {
                assertThat(found.values().get(k)).isCloseTo(theirs.values().get(k), withinPercentage(0.002));
            }
        }
    }

    private static Rule rule(RuleTable table, String source, String target) {
        return table.rule(table.find(RuleKey.of(source, target))[0]);
    }

    private static List<Rule> rules(RuleTable table) {
        return IntStream.range(0, table.size()).mapToObj(table::rule).toList();
    }

    private static Text random(long seed, int size) {
        Random random = new Random(seed);
        List<SentencePair> pairs = new ArrayList<>();
        List<Links> links = new ArrayList<>();
        while (pairs.size() < size) {
            int length = 1 + random.nextInt(7);
            pairs.add(new SentencePair(words(random, length), words(random, length)));
            Links.Builder linked = new Links.Builder();
            boolean reversed = random.nextBoolean();
            for (int source = 0; source < length; source++) {
                int target = random.nextInt(5) == 0 ? random.nextInt(length) : source;
                if (random.nextInt(6) > 0) {
                    linked.add(source, reversed ? length - 1 - target : target);
                }
            }
            links.add(linked.build());
        }
        return new Text(Corpus.of(pairs), new Alignment(links));
    }

    private static List<String> words(Random random, int length) {
        return random.ints(length, 0, 4)
                .mapToObj(word -> List.of("a", "b", "|||", "語").get(word))
                .toList();
    }
}
