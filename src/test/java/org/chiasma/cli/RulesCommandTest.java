package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiasma.cli.CliTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.rules.ExtractRules;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Smoothing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesCommandTest {
    private static final String GRAMMAR = """
            [X] ||| a ||| x ||| 0.12345678901234 1
            [X] ||| a [X,1] ||| [X,1] y ||| 2 3
            [X] ||| &amp; ||| and ||| 1 1
            [X] ||| a ||| z ||| 3 0
            """;

    @TempDir
    Path folder;

    @Test
    void queryPrintsThePhrasesOwnLines() throws IOException {
        String table = file("table", GRAMMAR);

        assertThat(out("query", "--table", table, "--source", " a "))
                .isEqualTo("[X] ||| a ||| x ||| 0.12345678901234 1\n[X] ||| a ||| z ||| 3 0\n");
        assertThat(out("query", "--table", table, "--source", "a [X]"))
                .isEqualTo("[X] ||| a [X,1] ||| [X,1] y ||| 2 3\n");
        assertThat(out("query", "--table", table, "--source", "&"))
                .contains("and")
                .isEqualTo(out("query", "--table", table, "--source", "&amp;"));
        assertThat(out("query", "--table", table, "--source", "b")).isEmpty();
    }

    @Test
    void queryTakesASideAsMosesWritesIt() throws IOException {
        String table = file("moses", out("convert", "--table", file("table", GRAMMAR), "--to", "moses"));

        assertThat(out("query", "--table", table, "--source", "a [X][X] [X]"))
                .hasLineCount(1)
                .startsWith("a [X][X] [X] ||| [X][X] y [X] ||| 0.135335");
        assertThat(out("query", "--table", table, "--source", "a [X]")).hasLineCount(2);
        assertThat(out("query", "--table", table, "--source", "a [X,1]")).hasLineCount(1);
    }

    @Test
    void oddWordsAreWordsAndKeepTheirSpellingWhenSorted() throws IOException {
        String lines = "-- [X] ||| <s> [X] ||| 1\n&apos;s [X] ||| b [X] ||| 0.50\n";
        String table = file("odd", lines);

        assertThat(out("query", "--table", table, "--source", "--")).hasLineCount(1);
        assertThat(out("query", "--table", table, "--source=-- [1]")).isEmpty();
        assertThat(out("query", "--table", file("lex", "the NULL 0.5\n"), "--source", "NULL"))
                .hasLineCount(1);
        assertThat(out("filter", "--table", table, "--sort", "1").lines())
                .containsExactly("&apos;s [X] ||| b [X] ||| 0.50", "-- [X] ||| <s> [X] ||| 1");
    }

    @Test
    void filterAppliesEveryTestGiven() throws IOException {
        String table = file("table", GRAMMAR);
        String other = file("other", "a ||| x ||| 1\n");

        assertThat(out("filter", "--table", table, "--input", file("text", "a\n")))
                .hasLineCount(2);
        assertThat(out("filter", "--table", table, "--source", "a", "--not-in", other, "--shape", "word-pair"))
                .isEqualTo("[X] ||| a ||| z ||| 3 0\n");
        assertThat(out("filter", "--table", table, "--shared-with", other))
                .hasLineCount(1)
                .contains("x");
        assertThat(out("filter", "--table", table, "--min", "1=-2", "--sort", "target")
                        .lines()
                        .map(line -> line.split(" \\|\\|\\| ", -1)[2]))
                .containsExactly("[X,1] y", "and", "x");
        String text = file("text", "a b\na c\n");
        assertThat(out("filter", "--table", table, "--key-phrases", text, "--threshold", "2"))
                .hasLineCount(4);
        assertThat(out("filter", "--table", table, "--key-phrases", text, "--keep", "75"))
                .hasLineCount(3)
                .doesNotContain("[X,1]");
    }

    @Test
    void extractsATableWhoseRulesCanBeTraced() throws IOException {
        List<String> text =
                List.of("--input", file("text", "a b [X] ||| z x y\n"), "--alignment", file("links", "0-1 1-2 2-0\n"));
        Path reordering = folder.resolve("reordering");
        Path figure = folder.resolve("place.svg");

        assertThat(out(text, "extract", "--reordering", reordering.toString()))
                .hasLineCount(5)
                .startsWith("&#91;X&#93; ||| z ||| 1 1 1 1 ||| 0-0 ||| 1 1 1");
        assertThat(reordering).content().startsWith("&#91;X&#93; ||| z ||| 0.2 0.2 0.6 0.2 0.2 0.6");
        assertThat(out(text, "extract", "--kind", "hiero", "--to", "cdec"))
                .contains("[X] ||| [X,1] &#91;X&#93; ||| z [X,1] |||");
        assertThat(out(text, "extract", "--kind", "lexicon")).startsWith("x a 1\n");
        assertThat(out(text, "trace", "--rule", "[X,1] [X] ||| z [X,1]", "--figure", figure.toString()))
                .isEqualTo("1\t0-2\t0-2\t[X,1] [X] ||| z [X,1]\n");
        assertThat(figure).content().contains("<svg");
        assertThat(out(text, "trace", "--line", "1")).hasLineCount(5);
    }

    @Test
    void theRecordedCommandRepeatsAnExtraction() throws IOException {
        Path home = folder.resolve("project");
        try (Project project =
                Project.create(home, "Test", new AddSample(Sample.ARABIC), new Workers(1), Progress.silent())) {
            LayerEntry gold = project.manifest().layers("corpus-1").get(0);
            ExtractionSettings settings =
                    ExtractionSettings.hiero().withMaxSpan(5).withSmoothing(Smoothing.GOOD_TURING);
            Run recorded =
                    project.perform(ExtractRules.of("corpus-1", gold, settings), new Workers(1), Progress.silent());
            String[] command = recorded.command().stream()
                    .map(word -> word.matches(".*\\.(txt|links|gz)")
                            ? home.resolve(word).toString()
                            : word)
                    .toArray(String[]::new);

            assertThat(run(command).code()).isZero();
            assertThat(out("filter", "--table", home.resolve("rules.gz").toString()))
                    .isNotEmpty()
                    .isEqualTo(out(
                            "filter",
                            "--table",
                            home.resolve(recorded.id()).resolve("rules.gz").toString()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            convert --to lexicon;       cannot hold
            convert --to xml;           not one of
            filter --min p=1;           no score "p"
            filter --descending;        needs --sort
            filter --pattern wX;        arrow
            filter --threshold 1;       goes with
            filter --format moses;      table:1:
            """)
    void refusesWhatItCannotDoAndWritesNothing(String arguments, String message) throws IOException {
        Path output = folder.resolve("output");
        CliTest.Outcome outcome = run(Stream.concat(
                        Stream.of(("rules " + arguments).split(" ", -1)),
                        Stream.of("--table", file("table", GRAMMAR), "--output", output.toString()))
                .toArray(String[]::new));

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(output).doesNotExist();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static String out(String... arguments) {
        return out(List.of(), arguments);
    }

    private static String out(List<String> last, String... arguments) {
        CliTest.Outcome outcome = run(Stream.of(List.of("rules"), List.of(arguments), last)
                .flatMap(List::stream)
                .toArray(String[]::new));
        assertThat(outcome.code()).as(outcome.err()).isZero();
        return outcome.out();
    }
}
