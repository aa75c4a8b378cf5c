package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluateCommandTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** Scores a perfect system, one with a shift in each line, and one with an empty line. */
    private CliTest.Outcome evaluate(String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "evaluate",
                "--reference",
                file("ref.txt", "a b c d e\nf g h i j\n"),
                "--hypothesis",
                file("good.txt", "\uFEFFa b c d e\r\nf g h i j"),
                file("fair.txt", "d e a b c\ni j f g h\n"),
                file("poor.txt", "a x c\n\n")));
        arguments.addAll(List.of(options));
        return CliTest.run(arguments.toArray(String[]::new));
    }

    private static JsonObject system(CliTest.Outcome outcome, int index) {
        return JsonParser.parseString(outcome.out()).getAsJsonArray().get(index).getAsJsonObject();
    }

    private static JsonElement at(JsonElement root, String... path) {
        JsonElement element = root;
        for (String name : path) {
            element = element.getAsJsonObject().get(name);
        }
        return element;
    }

    @Test
    void jsonHasScoresAndSignaturesForEachFile() throws IOException {
        CliTest.Outcome outcome = evaluate("--metrics", "ter,ribes", "--json");
        JsonObject fair = system(outcome, 1);
        assertThat(fair.keySet()).containsExactly("hypothesis", "scores", "signatures");
        assertThat(at(fair, "hypothesis").getAsString()).endsWith("fair.txt");
        assertThat(at(fair, "scores", "ter").getAsDouble()).isEqualTo(20);
        assertThat(at(fair, "scores", "ribes").getAsDouble()).isEqualTo(0.4);
        assertThat(at(fair, "signatures", "ter").getAsString()).startsWith("nrefs:1|case:lc|tok:tercom");
        assertThat(at(system(outcome, 2), "scores", "ter").getAsDouble()).isEqualTo(80);
        assertThat(outcome.err()).contains("poor.txt:2: It has 1 empty line");
    }

    @Test
    void theTableHasTheMainMetricsAndTheirSignatures() throws IOException {
        assertThat(evaluate().out())
                .containsPattern("BLEU +chrF +chrF\\+\\+ +TER +RIBES\ngood.txt +100.00 +100.00 +100.00 +0.00 +1.0000\n")
                .contains("BLEU: nrefs:1|case:mixed|eff:no|tok:13a|smooth:exp");
    }

    @Test
    void sentencesAreRowsOfATable() throws IOException {
        assertThat(evaluate("--metrics", "wer", "--sentences").out())
                .startsWith("hypothesis\tline\twer\n")
                .endsWith("poor.txt\t2\t100.000000\n")
                .hasLineCount(7);
    }

    @Test
    void pairedTestsAreAgainstTheFirstFileAtAnyThreadCount() throws IOException {
        CliTest.Outcome outcome = evaluate("--metrics", "ter", "--paired", "randomization", "--json", "--threads", "1");
        assertThat(outcome.err()).contains("With only 2 sentences");
        assertThat(system(outcome, 0).has("paired")).isFalse();
        assertThat(at(system(outcome, 1), "paired", "ter", "difference").getAsDouble())
                .isEqualTo(20);
        assertThat(at(system(outcome, 1), "paired", "ter", "p").getAsDouble()).isCloseTo(0.5, within(0.02));
        assertThat(at(system(outcome, 2), "intervals", "ter", "low").getAsDouble())
                .isEqualTo(60);
        assertThat(evaluate("--metrics", "ter", "--paired", "randomization", "--json", "--threads", "3")
                        .out())
                .isEqualTo(outcome.out());
    }

    @Test
    void humanScoresAreCorrelatedAtBothLevels() throws IOException {
        String human = file("human.tsv", "good\t1\t100\nfair\t2\t80\npoor\t1\t40\npoor\t2\t0\n");
        JsonElement result = JsonParser.parseString(
                evaluate("--metrics", "ter", "--human", human, "--json").out());
        assertThat(at(result, "correlations", "system", "ter", "pearson").getAsDouble())
                .isCloseTo(-1, within(1e-12));
        assertThat(at(result, "correlations", "segment", "ter", "points").getAsInt())
                .isEqualTo(4);
        assertThat(evaluate("--metrics", "ter", "--human", human).out()).containsPattern("3 systems, Kendall +-1.000");
    }

    @Test
    void unequalFilesAreRefusedWithBothCountsAndTheFirstOneSidedBlank() throws IOException {
        CliTest.Outcome outcome =
                CliTest.run("evaluate", "--reference", file("r", "a\nb\n"), "--hypothesis", file("h", "a\n\nb\n"));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("has 3 lines", "has 2 lines", "Line 2 is the first that is blank");
    }

    @Test
    void emptyFilesAndEndlessLinesAreRefused() throws IOException {
        String reference = file("r", "a\n");
        assertThat(CliTest.run("evaluate", "--reference", reference, "--hypothesis", file("h", ""))
                        .err())
                .contains("no data");
        assertThat(CliTest.run("evaluate", "--reference", reference, "--hypothesis", file("h", "a ".repeat(60_000)))
                        .err())
                .contains("limit of 100,000 characters");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--metrics=blue",
                "--tokenize=mecab",
                "--alpha=-1",
                "--samples=0",
                "--samples=9",
                "--human-column=z",
                "--paired=coin"
            })
    void wrongOptionsExitWithTwo(String option) throws IOException {
        assertThat(evaluate(option).code()).isEqualTo(2);
    }

    @Test
    void unsegmentedTextIsWarnedOfUntilItsTokeniserIsChosen() throws IOException {
        String japanese = file("ja", "彼は昨日その本を読んだ。\n");
        String chinese = file("zh", "他昨天读了那本书。\n");
        assertThat(CliTest.run("evaluate", "--reference", japanese, "--hypothesis", japanese)
                        .err())
                .contains("BLEU, TER, RIBES", "--tokenize ja");
        assertThat(CliTest.run("evaluate", "--reference", chinese, "--hypothesis", chinese)
                        .err())
                .contains("--tokenize zh");
        assertThat(CliTest.run("evaluate", "--reference", japanese, "--hypothesis", japanese, "--tokenize", "ja")
                        .err())
                .doesNotContain("warning");
    }
}
