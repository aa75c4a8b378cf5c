package org.chiasma.align.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.chiasma.Examples;
import org.chiasma.RealData;
import org.chiasma.align.Alignment;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.CorpusReader;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from other tools and data sets, against published scores and against each other. */
class RealFilesTest {
    private static Path file(String name) {
        return RealData.path("formats/" + name);
    }

    private static ReadCorpus corpus(Path... files) throws InputException {
        return CorpusReader.read(CorpusSource.of(files), Progress.silent()).value();
    }

    private static Alignment links(Path file, ReadCorpus corpus) throws InputException {
        return AlignmentReader.read(file, LinkOptions.auto("gold"), corpus.corpus(), corpus.sentenceNumbers())
                .value()
                .alignment();
    }

    private static void assertScore(String pair, Path predicted, double published) throws InputException {
        for (Corpus corpus :
                Arrays.asList(corpus(file("gold/" + pair + ".src-tgt")).corpus(), null)) {
            Parsed<List<Alignment>> both = AlignmentReader.readTogether(
                    file("gold/" + pair + ".gold"),
                    LinkOptions.auto("gold"),
                    predicted,
                    LinkOptions.auto("alignment"),
                    corpus);
            assertThat(100
                            * LinkCounts.of(both.value().get(0), both.value().get(1))
                                    .aer())
                    .as("%s", predicted)
                    .isCloseTo(published, within(0.05));
            assertThat(Scratch.warnings(both)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"enfr, 4.1", "jaen, 37.4"})
    void awesomeAlignGetsItsPublishedScore(String pair, double published) throws IOException {
        assertScore(pair, file("gold/" + pair + ".awesome-align.out"), published);
    }

    @ParameterizedTest
    @ValueSource(strings = {"giza", "fastalign"})
    void talpFilesGetTheirPublishedScores(String aligner) throws IOException {
        String results = Files.readString(file("talp/" + aligner + "/enfr-results.txt"));
        List<MatchResult> scores = Pattern.compile("(test\\.enfr\\.(?!bpe)\\S+): ([\\d.]+)%")
                .matcher(results)
                .results()
                .toList();
        assertThat(scores).hasSize(6);
        for (MatchResult score : scores) {
            assertScore("enfr", file("talp/" + aligner + "/" + score.group(1)), Double.parseDouble(score.group(2)));
        }
    }

    @Test
    void theLatin1OriginalOfTheNaaclTestSetEqualsItsConversions() throws IOException {
        ReadCorpus original = corpus(file("gold/naacl-original/test.e"), file("gold/naacl-original/test.f"));
        Corpus plain = corpus(file("gold/test.e"), file("gold/test.f")).corpus();
        assertThat(original.corpus().size()).isEqualTo(447);
        for (int pair = 0; pair < plain.size(); pair++) {
            assertThat(original.corpus().pair(pair)).isEqualTo(plain.pair(pair));
        }
        assertThat(links(file("gold/test.wa.nonullalign"), original)).isEqualTo(RealData.gold("hansards"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"berkeley/trial.align", "berkeley/trial.align_one_indexed_and_reversed", "jhu/hansards.a"})
    void everyCopyOfTheTrialGoldIsTheSame(String name) throws IOException {
        ReadCorpus original = corpus(file("gold/naacl-original/trial.e"), file("gold/naacl-original/trial.f"));
        assertThat(links(file(name), corpus(file("berkeley/trial.e"), file("berkeley/trial.f"))))
                .isEqualTo(links(file("gold/naacl-original/trial.wa"), original));
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "reverse"})
    void a3EqualsItsConversionInEitherDirection(String direction) throws IOException {
        Path set = RealData.path("alignment/xlwa-es");
        ReadCorpus corpus = corpus(set.resolve("source.txt"), set.resolve("target.txt"));
        assertThat(links(set.resolve("giza." + direction + ".A3.final.gz"), corpus))
                .isEqualTo(links(set.resolve("giza." + direction), corpus));
    }

    @ParameterizedTest
    @CsvSource({
        "en-fr.A3.final.gz, 51",
        "fr-en.A3.final.gz, 51",
        "first_10_giza_out_giza.A3.final, 10",
        "aligned.grow-diag-final-and, 51"
    })
    void gizaFilesOpenWithoutACorpus(String name, int pairs) throws IOException {
        assertThat(AlignmentReader.read(file("giza/" + name), LinkOptions.auto("gold"), null)
                        .value()
                        .alignment()
                        .coveredCount())
                .isEqualTo(pairs);
    }

    @Test
    void xlWaIsACorpusAndItsLinks() throws IOException {
        ReadCorpus read = corpus(file("gold/xlwa-ru-dev.tsv"));
        Alignment links = links(file("gold/xlwa-ru-dev.tsv"), read);
        assertThat(links.links(1)).isEqualTo(Examples.links("0-0 1-1 2-4 3-3 4-4 5-2 6-5"));
        assertThat(AlignmentReader.fromLines("", read.linkLines(), LinkOptions.auto("gold"), read.corpus())
                        .value()
                        .alignment())
                .isEqualTo(links);
    }

    @ParameterizedTest
    @CsvSource({
        "ImportTest2A, 7, Le gros chat noir dors.",
        "project_save, 5, Apertium",
        "test-SMP, 1, 𝐃𝐄𝐅",
        "test-level1, 4, betuv",
        "test-level2, 4, betuv",
        "test-match-stat-en-ca, 259, <b>%{target_username}</b> és ara administrador.",
        "test-save-tmx14, 4, target"
    })
    void translationMemoriesOpen(String name, int units, String firstTarget) throws IOException {
        Corpus corpus = corpus(file("tmx/" + name + ".tmx")).corpus();
        assertThat(corpus.size()).isEqualTo(units);
        assertThat(String.join(" ", corpus.target().words(0))).isEqualTo(firstTarget);
    }
}
