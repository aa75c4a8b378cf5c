package org.chiasma.translate.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.RealData;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.Tokenization;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MosesSystemTest {
    private static final String INI = """
            [mapping]
            0 T 0
            [distortion-limit]
            3
            [feature]
            WordPenalty
            PhraseDictionaryMemory name=T num-features=1 path=table input-factor=0
            Distortion
            UnknownWordPenalty
            [weight]
            WordPenalty0= 0.5
            T= 1
            Distortion0= 0.25
            """;

    @TempDir
    Path folder;

    private static Decoder load(Path ini) throws IOException {
        return Decoder.load(ini, RuleOptions.of(Spelling.VERBATIM), Progress.silent())
                .value();
    }

    private static List<String> words(String line) {
        return Tokenization.SPACES.split(line);
    }

    private Path tiny(String ini) throws IOException {
        Files.writeString(
                folder.resolve("table"),
                "das ||| the ||| 1 ||| 0-0\ndas ||| that ||| 0.5 ||| 0-0\nhaus ||| house ||| 1 ||| 0-0\n");
        return Files.writeString(folder.resolve("moses.ini"), ini);
    }

    @Test
    void theListIsInMosesFormatAndItsTotalHasTheUnlistedPenalty() throws IOException {
        Decoder decoder = load(tiny("\uFEFF" + INI.replace("\n", "\r\n")));
        StringWriter list = new StringWriter();
        NBestList.write(7, Pieces.translate(decoder, words("das |||"), 3, Progress.silent()), decoder.weights(), list);
        assertThat(list).hasToString("""
                7 ||| the &#124;&#124;&#124;  ||| Distortion0= 0 WordPenalty0= -2 T= 0 ||| -101
                7 ||| that &#124;&#124;&#124;  ||| Distortion0= 0 WordPenalty0= -2 T= -0.6931472 ||| -101.6931
                7 ||| &#124;&#124;&#124; the  ||| Distortion0= -3 WordPenalty0= -2 T= 0 ||| -101.75
                """);
    }

    @Test
    void aVerdictNamesTheWordsWithoutARuleAndTheRuleBeyondTheTableLimit() throws IOException {
        Decoder decoder = load(tiny(INI));
        Verdict.Unreachable missing =
                (Verdict.Unreachable) decoder.force(words("das haus"), words("the home"), Progress.silent());
        assertThat(List.of(missing.source(), missing.target())).containsExactly(List.of(1), List.of(1));
        assertThat(missing.evidence().text()).isEqualTo("the");
        Decoder without = decoder.without(table -> Set.of(RuleKey.of("das", "the"), RuleKey.of("haus", "house")));
        assertThat(without.translate(words("das haus"), 1, Progress.silent())
                        .get(0)
                        .text())
                .isEqualTo("that haus");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Distortion~Unk|OpSequenceModel path=x~Unk|:8: Unsupported feature: \"OpSequenceModel\"",
                "input-factor=0|input-factor=0,1|:7: Unsupported setting of PhraseDictionaryMemory: \"input-factor=0,1\"",
                "0 T 0|0 G 0|:2: Unsupported mapping step",
                "0 T 0|0 T 0~0 T 1|:3: Unsupported mapping step",
                "[distortion-limit]|[xml-input]|:3: Unsupported section: \"[xml-input]\"",
                "[distortion-limit]|[ttable-file]|before version 2",
                "[distortion-limit]|[search-algorithm]|:8: Unsupported with this search algorithm",
                "T= 1|T= 1 2|:7: T has 1 value but 2 weights",
                "T= 1|T= NaN|:12: The weight \"NaN\"",
                "T= 1|U= 1|:12: These weights are for no feature",
                "T= 1|''|:7: T has no weights",
                "num-features=1|num-features=4|have 1 score",
                "path=table|path=/gone/other|:7: The file of T, /gone/other, does not exist",
                "[mapping]|mapping|:1: This line is in no [section]"
            })
    void whatIsNotSupportedOrWrongIsNamedWithItsLine(String right, String wrong, String message) throws IOException {
        Path ini = tiny(INI.replace(right.replace('~', '\n'), wrong.replace('~', '\n')));
        assertThatThrownBy(() -> load(ini)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void mosesRegressionSystemGivesItsRecordedTranslationsAndScores() throws IOException {
        Path system = RealData.path("formats/moses/phrase-model");
        Decoder decoder = load(system.resolve("moses.ini"));
        List<String> input = Files.readAllLines(system.resolve("to-translate.txt"));
        List<String> results = Files.readAllLines(system.resolve("results.txt")).stream()
                .map(line -> line.substring(line.indexOf('=') + 1).strip())
                .toList();
        for (int line = 0; line < input.size(); line++) {
            Derivation best = decoder.translate(words(input.get(line)), 1, Progress.silent())
                    .get(0);
            assertThat(best.text()).isEqualTo(results.get(line));
            assertThat(best.score()).isCloseTo(Double.parseDouble(results.get(input.size() + line)), within(2e-3));
        }
    }

    @Test
    void onTanakaMosesDerivationsGetMosesScoresAndOursAreAsGood() throws IOException {
        List<String> input = Files.readAllLines(RealData.path("translation/tanaka-enja/test.ja"));
        List<String> moses = Files.readAllLines(RealData.path("translation/moses-tanaka/pb12_cube400.1best"));
        Decoder decoder = load(RealData.path("translation/moses-tanaka/moses.ini"));
        List<Derivation> ours = Workers.available()
                .map(
                        input.size(),
                        4,
                        line -> decoder.translate(words(input.get(line)), 1, Progress.silent())
                                .get(0),
                        Progress.silent());
        int asGood = 0;
        int sameDerivation = 0;
        for (int line = 0; line < input.size(); line++) {
            StringWriter entry = new StringWriter();
            Derivation best = ours.get(line);
            NBestList.write(
                    line, List.of(new Candidate(best.words(), best.values(), best.score())), decoder.weights(), entry);
            String[] found = entry.toString().split("\\|\\|\\|", -1);
            String[] theirs = moses.get(line).split("\\|\\|\\|", -1);
            assertThat(found[2].replaceAll(" -?[0-9.]+", "")).isEqualTo(theirs[2].replaceAll(" -?[0-9.e-]+", ""));
            double gain = best.score() - Double.parseDouble(theirs[3]);
            asGood += gain > -1e-3 ? 1 : 0;
            double[] values = numbers(found[2]);
            double[] theirValues = numbers(theirs[2]);
            if (found[1].equals(theirs[1])
                    && IntStream.range(0, values.length)
                            .allMatch(index -> Math.abs(values[index] - theirValues[index]) < 1e-3)) {
                sameDerivation++;
                assertThat(gain).isCloseTo(0, within(1e-3));
            }
        }
        assertThat(asGood).isGreaterThanOrEqualTo(475);
        assertThat(sameDerivation).isGreaterThan(350);
    }

    private static double[] numbers(String features) {
        return words(features).stream()
                .filter(word -> !word.endsWith("="))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
