package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.chiasma.text.internal.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainCommandTest {
    private static final List<String> NOUNS =
            List.of("[X]", "[1]", "|||", "<s>", "</s>", "<unk>", "&amp;", "[X][X]", "&#124;", "NULL", "cat", "dog");

    @TempDir
    Path folder;

    private final List<String> sources = new ArrayList<>();
    private final List<String> targets = new ArrayList<>();

    /** A verb-final language whose nouns are the words that break other tools' tables. */
    @BeforeEach
    void writeACorpus() throws IOException {
        Random random = new Random(1);
        for (int pair = 0; pair < 200; pair++) {
            int subject = random.nextInt(6);
            int object = 6 + random.nextInt(6);
            int verb = random.nextInt(4);
            sources.add(NOUNS.get(11 - subject) + " " + NOUNS.get(11 - object) + " v" + verb + " 。");
            targets.add(NOUNS.get(subject) + " w" + verb + " " + NOUNS.get(object) + " .");
        }
        Files.write(folder.resolve("src"), sources);
        Files.write(folder.resolve("tgt"), targets);
        Files.write(folder.resolve("links"), Collections.nCopies(200, "0-0 1-2 2-1 3-3"));
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private CliTest.Outcome train(String... more) {
        Stream<String> usual = Stream.of(
                "train",
                "--source",
                at("src"),
                "--target",
                at("tgt"),
                "--hold-out",
                "--rounds",
                "2",
                "--output",
                at("system"));
        return CliTest.run(Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
    }

    private CliTest.Outcome translate(String input, String... more) {
        return CliTest.run(
                Stream.concat(Stream.of("translate", "--system", at("system"), "--input", at(input)), Stream.of(more))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"phrase", "hiero", "itg"})
    void everyDecoderLearnsTheOrderAndKeepsOddWordsWithoutItsSteps(String decoder) throws IOException {
        CliTest.Outcome trained = train("--decoder", decoder, "--alignment", at("links"));
        assertThat(trained.code()).as(trained.err()).isZero();
        Folders.delete(folder.resolve("system/steps"));
        assertThat(translate("system/test.source").out())
                .isEqualTo(Files.readString(folder.resolve("system/test.target")))
                .hasLineCount(20);
    }

    @Test
    void onlyTheStepsThatAChangeAffectsAreDoneAgainAndThreadsChangeNothing() throws IOException {
        assertThat(train("--aligner", "ibm1", "--threads", "1").err()).doesNotContain("reused");
        String weights = Files.readString(folder.resolve("system/moses.ini"));
        assertThat(redone(train("--aligner", "ibm1", "--order", "2"))).containsExactly("lm", "tune");
        try (Stream<Path> steps = Files.walk(folder.resolve("system/steps"))) {
            for (Path file : steps.filter(each -> each.endsWith("table") || each.endsWith("tuning.json"))
                    .toList()) {
                Files.writeString(file, "cut short");
            }
        }
        Path killed = Files.createDirectory(folder.resolve("system/steps/.draft-999999999-x"));
        assertThat(redone(train("--aligner", "ibm1", "--threads", "3"))).containsExactly("extract", "tune");
        assertThat(folder.resolve("system/moses.ini")).hasContent(weights);
        assertThat(killed).doesNotExist();
    }

    @Test
    void theHieroDecodersModelsAreTrainedTunedAndKeptInTheSystemUntilItIsTrainedWithoutThem() throws IOException {
        CliTest.Outcome trained = train(
                "--decoder",
                "hiero",
                "--alignment",
                at("links"),
                "--feature",
                "word-order",
                "--feature",
                "phrase-boundaries,maxent-rules,maxent-glue");
        assertThat(redone(trained)).filteredOn("order"::equals).hasSize(4);
        assertThat(translate("system/test.source", "--n-best", "1", at("list")).out())
                .isEqualTo(Files.readString(folder.resolve("system/test.target")));
        assertThat(folder.resolve("list"))
                .content()
                .contains("WordOrder0= ", "PhraseBoundaries0= ", "MaxEntRules0= ", "MaxEntGlue0= ");
        assertThat(redone(train("--decoder", "hiero", "--alignment", at("links"), "--feature", "word-order")))
                .containsExactly("tune");
        assertThat(folder.resolve("system/maxent-glue.model")).doesNotExist();
    }

    @Test
    void aFeatureThatIsUnknownForAnotherDecoderOrGivenInTwoVariantsIsRefused() {
        assertThat(train("--feature", "word-ordre").err()).contains("no feature", "word-order, ");
        assertThat(train("--feature", "word-order").err()).contains("--decoder hiero");
        assertThat(train("--decoder", "hiero", "--feature", "word-order,word-order-front")
                        .code())
                .isEqualTo(2);
        assertThat(folder.resolve("system")).doesNotExist();
    }

    private static List<String> redone(CliTest.Outcome outcome) {
        return outcome.err()
                .lines()
                .filter(line -> line.matches("note: \\w+-\\w{16} \\([0-9].*"))
                .map(line -> line.replaceAll("note: |-.*", ""))
                .toList();
    }

    @Test
    void aSystemPreordersItsInputAsItDidItsTrainingText() throws IOException {
        assertThat(train("--preorder", "rev", "--alignment", at("links"), "--distortion-limit", "3")
                        .code())
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("system/train.source")))
                .anyMatch(line -> line.matches("v\\d .* 。"));
        assertThat(translate("system/test.source").out())
                .isEqualTo(Files.readString(folder.resolve("system/test.target")));
    }

    @Test
    void everyLineGetsOneLineAndAListThatOpensWithIt() throws IOException {
        assertThat(train("--aligner", "given,ibm1", "--alignment", at("links")).code())
                .isZero();
        Files.writeString(folder.resolve("in"), "\uFEFFdog <s> v1 。\r\n\r\nnew\r\n");
        CliTest.Outcome outcome = translate("in", "--n-best", "3", at("list"));
        assertThat(outcome.out()).isEqualTo("[X] w1 &#124; .\n\nnew\n");
        List<String> list = Files.readAllLines(folder.resolve("list"));
        assertThat(list.stream().map(line -> line.substring(0, 1))).containsExactly("0", "0", "0", "1", "2");
        assertThat(list.get(0))
                .startsWith("0 ||| [X] w1 &#124; .  ||| LexicalReordering0= ")
                .contains("TranslationModel1= ");
    }

    @Test
    void explainPrintsStepsThatSumToTheScoreAndAVerdictAndDrawsThem() throws IOException {
        assertThat(train("--alignment", at("links")).code()).isZero();
        Files.writeString(folder.resolve("in"), "dog <s> v1 。\n");
        translate("in", "--n-best", "1", at("list"));
        double total =
                Double.parseDouble(Files.readString(folder.resolve("list")).replaceAll(".* ", ""));
        String steps = CliTest.run(
                        "explain", "--system", at("system"), "--sentence", "dog <s> v1 。", "--figure", at("steps.svg"))
                .out();
        assertThat(steps).startsWith("[X] w1 &#124; .\n").contains(String.format(Locale.ROOT, "total %.4f", total));
        assertThat(folder.resolve("steps.svg")).content().contains("<svg");
        assertThat(CliTest.run(
                                "explain",
                                "--system",
                                at("system"),
                                "--sentence",
                                "dog <s> v1 。",
                                "--wanted",
                                "[X] w2 &#124; .")
                        .out())
                .startsWith("No rule covers these words.")
                .contains("“w2”", "“v1”");
    }

    @Test
    void aSystemRestoresPronounsAndTranslatesClausesWithItsDependencyFeaturesApart() throws IOException {
        Files.write(
                folder.resolve("src"),
                Files.readAllLines(Path.of("sample-corpora/ja-en/source.txt")).subList(0, 100));
        Files.write(
                folder.resolve("tgt"),
                Files.readAllLines(Path.of("sample-corpora/ja-en/target.txt")).subList(0, 100));
        assertThat(train("--zero-pronouns", "--divide-and-translate", "--aligner", "ibm1", "--beam", "20")
                        .err())
                .contains("clause pairs");
        assertThat(Files.readString(folder.resolve("system/train.target"))).contains("[s0]");
        assertThat(translate("src").out()).hasLineCount(100).doesNotContain("[s");
        assertThat(CliTest.run("explain", "--system", at("system"), "--sentence", "京都 で 買っ た 傘 を なくし た 。")
                        .err())
                .contains("as clause 1 of 2: 私 は [s0] 傘 を なくし た 。");
        assertThat(train("--feature", "dependencies", "--alignment", "sample-corpora/ja-en/gold.txt", "--beam", "20")
                        .code())
                .isZero();
        assertThat(CliTest.run("explain", "--system", at("system"), "--sentence", "母 が 傘 を 買っ た 。")
                        .out())
                .contains("subject, verb");
        assertThat(train("--feature", "dependencies", "--preorder", "rev").err())
                .contains("in its own order");
        assertThat(CliTest.run(
                                "pronouns",
                                "score",
                                "--source",
                                at("src"),
                                "--target",
                                at("tgt"),
                                "--hypothesis",
                                at("tgt"),
                                "--json")
                        .out())
                .containsPattern("\"all\":[^}]*\"recall\":100.0");
    }

    @Test
    void wrongInputIsRefusedBeforeAnythingIsWritten() throws IOException {
        assertThat(train("--aligner", "other").err()).contains("no aligner \"other\"");
        assertThat(train("--metric", "other").code()).isEqualTo(2);
        assertThat(train("--preorder", "other").code()).isEqualTo(2);
        assertThat(train("--aligner", "given").err()).contains("No links were given");
        assertThat(train("--preorder", "head-final", "--source-parser", at("src"))
                        .err())
                .contains("not a Chiasma");
        assertThat(translate("src").err()).contains("no such file or folder");
        assertThat(folder.resolve("system")).doesNotExist();
        Files.writeString(Files.createDirectory(folder.resolve("system")).resolve("moses.ini"), "mine");
        Files.createDirectory(folder.resolve("system/steps"));
        assertThat(train().err()).contains("not a system of Chiasma's");
        assertThat(translate("src", "--n-best", "5", at("src")).err()).contains("also an input");
        assertThat(folder.resolve("system/moses.ini")).hasContent("mine");
    }

    @Test
    void aLanguageModelGoesThroughAFileToItsPerplexity() throws IOException {
        Files.writeString(folder.resolve("text"), "a b\na\n");
        Files.writeString(folder.resolve("new"), "a a new\n");
        assertThat(CliTest.run("lm", "train", "--order", "2", "--input", at("text"), "--output", at("m.arpa.gz"))
                        .code())
                .isZero();
        JsonObject json = JsonParser.parseString(
                        CliTest.run("lm", "perplexity", "--model", at("m.arpa.gz"), "--input", at("new"), "--json")
                                .out())
                .getAsJsonObject();
        assertThat(json.get("perplexity").getAsDouble())
                .isCloseTo(Math.pow(0.625 * 0.125 * 0.0625 * 0.375, -1 / 4.0), within(1e-5));
        assertThat(json.get("perplexityWithoutOov").getAsDouble())
                .isCloseTo(Math.pow(0.625 * 0.125 * 0.375, -1 / 3.0), within(1e-5));
        assertThat(json.get("oov").getAsInt()).isEqualTo(1);
    }
}
