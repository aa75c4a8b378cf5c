package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final String MARKUP = "</script><b>&\"";

    @TempDir
    Path folder;

    @Test
    void aReportIsOneFileWhoseNumbersNameSetsOfSentences() throws IOException {
        String html = translations("--threads", "1").out();
        assertThat(html).contains("<svg", "Head to head").doesNotContain("src=", "<link", "url(");
        JsonObject data = dataOf(html);
        assertThat(data.getAsJsonArray("texts")).contains(new JsonPrimitive("the\tcat\tsat\t" + MARKUP));
        assertThat(Pattern.compile("data-set=\"(\\d+)\"")
                        .matcher(html)
                        .results()
                        .map(found -> Integer.valueOf(found.group(1))))
                .isNotEmpty()
                .allMatch(set -> set < data.getAsJsonArray("sets").size());
        assertThat(translations("--threads", "3").out()).isEqualTo(html);
    }

    @Test
    void anArabicOutputRunsFromTheRightAlthoughItStartsWithACopiedWord() throws IOException {
        Path arabic = Files.writeString(folder.resolve("arabic"), "Is السوق كبير ؟\n");
        Path english = Files.writeString(folder.resolve("english"), "Is it big ?\n");
        String html = CliTest.run(
                        "report", "--reference", english.toString(), "--hypothesis", arabic.toString(), "--output", "-")
                .out();
        JsonObject data = dataOf(html);
        assertThat(data.getAsJsonArray("rightToLeft"))
                .extracting(index ->
                        data.getAsJsonArray("texts").get(index.getAsInt()).getAsString())
                .containsExactly("Is\tالسوق\tكبير\t؟");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String html = translations("--title", MARKUP, "--name", MARKUP).out();
        assertThat(html).doesNotContain(MARKUP, "<b>&").contains("<h1>&#60;/script&#62;&#60;b&#62;&#38;&#34;</h1>");
    }

    @Test
    void alignmentsAreReportedFromFiles() throws IOException {
        CliTest.Outcome outcome = CliTest.run(
                "report",
                "--input",
                file("text.txt", "a b ||| x y\nc ||| z\n"),
                "--gold",
                file("gold.txt", "0-0 1-1\n0-0\n"),
                "--alignment",
                file("mine.txt", "0-0\n0-0\n"),
                "--output",
                "-");
        assertThat(outcome.out()).contains("<bdi>mine</bdi>", "<bdi>20.0</bdi>", "Most often missed");
    }

    @Test
    void filesOfUnequalLengthAreRefusedAndNothingIsWritten() throws IOException {
        Path output = folder.resolve("report.html");
        CliTest.Outcome outcome = CliTest.run(
                "report",
                "--reference",
                file("ref.txt", "a\nb\nc\n"),
                "--hypothesis",
                file("hyp.txt", "a\nb\n"),
                "--output",
                output.toString());
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("3 lines", "2 lines");
        assertThat(output).doesNotExist();
    }

    @Test
    void anUnknownSystemIsRefusedWithTheKnownOnes() throws IOException {
        assertThat(translations("--compare", "three").err()).contains("one, two");
    }

    private CliTest.Outcome translations(String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "report",
                "--reference",
                file("ref.txt", "the cat sat down\nit is late\n"),
                "--hypothesis",
                file("one.txt", "the cat sat " + MARKUP + "\nlate it is\n"),
                file("two.txt", "a cat sat down\n\n"),
                "--tokenize",
                "none",
                "--metrics",
                "bleu",
                "--output",
                "-"));
        arguments.addAll(List.of(options));
        return CliTest.run(arguments.toArray(String[]::new));
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static JsonObject dataOf(String html) {
        return JsonParser.parseString(html.split("type=\"application/json\">|</script>", -1)[1])
                .getAsJsonObject();
    }
}
