package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserCommandTest {
    private static final String JAPANESE = "sample-corpora/zh-ja/target.conllu";

    @TempDir
    Path folder;

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private static String succeed(String... arguments) {
        CliTest.Outcome outcome = CliTest.run(arguments);
        assertThat(outcome.code()).as(outcome.err()).isZero();
        return outcome.out();
    }

    private static double score(String gold, String parses, String name) {
        String json = succeed("parser", "score", "--gold", gold, "--input", parses, "--json");
        return JsonParser.parseString(json).getAsJsonObject().get(name).getAsDouble();
    }

    @Test
    void aTrainedModelParsesWordsAndAttachesTheChunksOfALattice() {
        succeed(
                "parser",
                "train",
                "--treebank",
                JAPANESE,
                "--output",
                path("model"),
                "--system",
                "arc-eager",
                "--direction",
                "backward");
        succeed(
                "parser",
                "parse",
                "--model",
                path("model"),
                "--input",
                JAPANESE,
                "--keep-tags",
                "--output",
                path("parsed"));
        assertThat(score(JAPANESE, path("parsed"), "las")).isGreaterThan(95);
        succeed("parser", "convert", "--input", JAPANESE, "--output", path("gold.cabocha"));
        succeed(
                "parser",
                "parse",
                "--model",
                path("model"),
                "--input",
                path("gold.cabocha"),
                "--output",
                path("parsed.cabocha"));
        assertThat(score(path("gold.cabocha"), path("parsed.cabocha"), "chunkAttachment"))
                .isGreaterThan(90);
    }

    @Test
    void rawTextIsTokenisedAndEmptyLinesKeepTheirPlace() throws IOException {
        Files.writeString(folder.resolve("raw"), "彼は毎日本を読んだ。\n\n雨が降っている。\n".repeat(200));
        assertThat(succeed("parser", "parse", "--input", path("raw"), "--to", "text")
                        .lines())
                .hasSize(600)
                .endsWith("", "雨 が 降っ て いる 。");
    }

    @Test
    void aBrokenSentenceAfterManyGoodOnesLeavesNoOutput() throws IOException {
        Files.writeString(
                folder.resolve("broken"),
                Files.readString(Path.of(JAPANESE)).repeat(9) + "1\t本\t_\tNOUN\t_\t_\t1\troot\t_\t_\n");
        CliTest.Outcome outcome = CliTest.run("parser", "parse", "--input", path("broken"));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("cycle");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "train --treebank sample-corpora/zh-ja/target.txt --output OUT; plain text",
                "train --treebank TREES --output OUT --blend --system covington; leave out",
                "train --treebank TREES --output OUT --beam 0; --beam must be",
                "parse --model TREES --input TREES --output OUT; not a Chiasma parser model",
                "parse --input sample-corpora/zh-ja/target.txt --keep-chunks --output OUT; cut into chunks",
                "parse --input TREES --member 2 --output OUT; from 1 to 1",
                "score --gold TREES --input sample-corpora/zh-ja/source.conllu --output OUT; of sentence 1 is"
            })
    void unusableInputIsRefusedInOneMessage(String line, String cause) {
        CliTest.Outcome outcome = CliTest.run(Stream.of(("parser " + line).split(" "))
                .map(word -> word.replace("TREES", JAPANESE).replace("OUT", path("out")))
                .toArray(String[]::new));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
