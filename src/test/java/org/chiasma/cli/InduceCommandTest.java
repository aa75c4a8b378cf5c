package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleReader;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.Spelling;
import org.chiasma.translate.system.TranslationSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InduceCommandTest {
    private static final List<String> SUBJECTS = List.of("[X]", "|||", "<s>", "&amp;", "=1", "NULL");

    @TempDir
    Path folder;

    /** A verb-final language with particles, whose subjects are words that break other tools' tables. */
    @BeforeEach
    void writeACorpus() throws IOException {
        List<String> sources = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        for (int pair = 0; pair < 180; pair++) {
            String subject = SUBJECTS.get(pair % 6);
            sources.add("%s は o%d を v%d 。".formatted(subject, pair / 6 % 6, pair / 36));
            targets.add("%s V%d the O%d .".formatted(subject, pair / 36, pair / 6 % 6));
        }
        Files.write(folder.resolve("src"), sources);
        Files.write(folder.resolve("tgt"), targets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"affix", "mdl", "ternary", "chunk"})
    void printsFallingRoundsAndWritesTheLastAsANormalisedTable(String method) throws IOException {
        CliTest.Outcome outcome = run("induce", "--method", method, "--output", at("grammar"), "--json");

        JsonObject json = JsonParser.parseString(outcome.out()).getAsJsonObject();
        assertThat(json.keySet()).containsExactly("rounds");
        JsonArray rounds = json.getAsJsonArray("rounds");
        JsonObject first = rounds.get(0).getAsJsonObject();
        JsonObject last = rounds.get(rounds.size() - 1).getAsJsonObject();
        assertThat(last.keySet()).containsExactly("rules", "modelBits", "dataBits", "descriptionLength");
        assertThat(last.get("descriptionLength").getAsDouble())
                .isEqualTo(last.get("modelBits").getAsDouble()
                        + last.get("dataBits").getAsDouble())
                .isLessThan(first.get("descriptionLength").getAsDouble());
        RuleTable table = RuleReader.read(
                        folder.resolve("grammar"), RuleOptions.of(Spelling.ESCAPED), Progress.silent())
                .value()
                .table();
        assertThat(table.size()).isEqualTo(last.get("rules").getAsInt());
        assertThat(IntStream.range(0, table.size())
                        .mapToDouble(rule -> table.value(rule, 4))
                        .sum())
                .isCloseTo(1, within(1e-4));
        assertThat(table.sourceWords().words()).containsAll(SUBJECTS);
    }

    @Test
    void theStartGrammarHasARuleForEachPair() {
        JsonObject start = JsonParser.parseString(run("induce", "--method", "affix", "--set", "rounds=0", "--json")
                        .out())
                .getAsJsonObject()
                .getAsJsonArray("rounds")
                .get(0)
                .getAsJsonObject();

        // Three symbols for S → A and 13 a pair; three kinds besides 20 source and 19 target words.
        assertThat(start.get("rules").getAsInt()).isEqualTo(180);
        assertThat(start.get("modelBits").getAsDouble())
                .isCloseTo((3 + 180 * 13) * Math.log(42) / Math.log(2), within(1e-6));
        assertThat(start.get("dataBits").getAsDouble()).isCloseTo(180 * Math.log(180) / Math.log(2), within(1e-6));
    }

    @Test
    void aSavedInductionGivesTheSameFilesAndDrawsItsHistory() throws IOException {
        run("induce", "--output", at("grammar"), "--links", at("links"), "--save-model", at("model"), "--threads", "3");

        CliTest.Outcome again = run(
                "induce",
                "--load-model",
                at("model"),
                "--output",
                at("again"),
                "--links",
                at("links2"),
                "--threads",
                "1",
                "--cuts",
                at("cuts.csv"),
                "--chart",
                at("rounds.tex"),
                "--tree",
                at("tree.tex"),
                "--line",
                "5");

        assertThat(again.code()).isZero();
        assertThat(folder.resolve("again")).hasSameBinaryContentAs(folder.resolve("grammar"));
        assertThat(folder.resolve("links2")).hasSameBinaryContentAs(folder.resolve("links"));
        assertThat(Files.readString(folder.resolve("cuts.csv")))
                .contains("Bits saved")
                .doesNotContain(",=1");
        assertThat(Files.readString(folder.resolve("tree.tex"))).contains("pair 5", "in round 1");
        assertThat(Files.readString(folder.resolve("rounds.tex"))).contains("kilobits");
    }

    @ParameterizedTest
    @CsvSource({
        "--method cyk, 'ternary, mdl, affix'",
        "--set beam=0, from 1 to",
        "--set width=3, no setting",
        "--set method=affix, not settings",
        "--json --links -, standard output",
        "--tree t.svg --line 181, Pair 181",
        "--tree t.svg, --rule or --line",
        "--chart c.bmp, .svg"
    })
    void wrongUsageIsRefusedBeforeAnythingIsWritten(String options, String remedy) {
        CliTest.Outcome outcome =
                run(Stream.concat(Stream.of("induce", "--output", at("grammar")), Stream.of(options.split(" ")))
                        .toArray(String[]::new));

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(remedy);
        assertThat(folder.resolve("grammar")).doesNotExist();
    }

    @Test
    void aMistypedRuleCostsOnlyItsTreeAndAnIdleSettingIsNamed() {
        CliTest.Outcome outcome = run(
                "induce",
                "--method",
                "affix",
                "--set",
                "chunk-price=0",
                "--set",
                "mixed-rounds=2",
                "--output",
                at("grammar"),
                "--tree",
                at("tree.svg"),
                "--rule",
                "no ||| such");

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err())
                .contains("never had the rule", "chunk-price has no effect", "interpolated grammar has");
        assertThat(folder.resolve("grammar")).isNotEmptyFile();
    }

    @Test
    void pairsThatAreTooLongAreCountedAndACorpusOfNothingElseIsRefused() throws IOException {
        Files.write(folder.resolve("src"), List.of("a ".repeat(101), "", "a b"));
        Files.write(folder.resolve("tgt"), List.of("x", "y", "x y"));
        assertThat(run("induce", "--json").err()).contains("Left out 1 pair with more than 100 words");

        Files.write(folder.resolve("tgt"), List.of("x", "y", ""));
        assertThat(run("induce", "--json").err()).contains("There is no data");
    }

    @Test
    void anInducedGrammarIsTunedAndTranslatesPairsThatItNeverSaw() throws IOException {
        CliTest.Outcome trained = run(
                "train",
                "--decoder",
                "itg",
                "--induce",
                "affix",
                "--hold-out",
                "--rounds",
                "2",
                "--beam",
                "20",
                "--output",
                at("system"));

        assertThat(trained.err()).contains("The decoder gets");
        assertThat(CliTest.run("translate", "--system", at("system"), "--input", at("system/test.source"))
                        .out())
                .isEqualTo(Files.readString(folder.resolve("system/test.target")));
        assertThat(TranslationSystem.at(folder.resolve("system"))
                        .decoder(Progress.silent())
                        .value()
                        .weights()
                        .labels())
                .containsSequence("lex(e|f)", "p(e,f)", "seen(f|e)", "seen(e|f)", "deletion");
        assertThat(run("train", "--induce", "affix", "--hold-out", "--output", at("other"))
                        .err())
                .contains("--decoder itg");
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private CliTest.Outcome run(String... arguments) {
        return CliTest.run(Stream.concat(Stream.of(arguments), Stream.of("--source", at("src"), "--target", at("tgt")))
                .toArray(String[]::new));
    }
}
