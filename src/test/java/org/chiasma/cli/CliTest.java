package org.chiasma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.ChildProcess;
import org.chiasma.Main;
import org.chiasma.RealData;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    @TempDir
    Path folder;

    private String source;
    private String target;

    record Outcome(int code, String out, String err) {}

    static Outcome run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Cli.run(arguments, new PrintWriter(out), new PrintWriter(err), project -> false);
        return new Outcome(code, out.toString(), err.toString());
    }

    @BeforeEach
    void nameTheSample() {
        source = Path.of("sample-corpora/ar-en/source.txt").toAbsolutePath().toString();
        target = Path.of("sample-corpora/ar-en/target.txt").toAbsolutePath().toString();
    }

    static Stream<String> aligners() {
        return Aligners.all().stream().map(Aligner::name);
    }

    @ParameterizedTest
    @MethodSource("aligners")
    void aSavedModelGivesTheTrainingTextItsTrainingLinksAndAlignsNewText(String aligner) throws IOException {
        Outcome trained = align("--model", aligner, "--save-model", at("m.gz"), "--threads", "1");
        assertThat(trained.code()).as(trained.err()).isZero();
        assertThat(trained.out().lines()).hasSize(60).allMatch(line -> line.matches("(\\d+-\\d+ ?)*"));
        assertThat(align("--load-model", at("m.gz"), "--threads", "3").out()).isEqualTo(trained.out());
        Outcome fresh = run(
                "align",
                "--load-model",
                at("m.gz"),
                "--input",
                file("new", "الولد زرافة . ||| The BOY giraffe .\n ||| empty\n"));
        assertThat(fresh.out()).contains("0-1", "2-3").endsWith("\n\n");
        assertThat(fresh.err()).contains("warning");
    }

    @Test
    void pairsThatWereLearnedFromAreAnsweredWithoutTheirGoldEvenWhenTheyRepeat() throws IOException {
        // The two copies of the first pair have absurd gold, which only a model that saw it could repeat.
        List<String> sources = Files.readAllLines(Path.of(source));
        List<String> targets = Files.readAllLines(Path.of(target));
        String first = "q r s ||| k l m\n";
        String corpus = file(
                "corpus",
                first
                        + first
                        + IntStream.range(0, 60)
                                .mapToObj(pair -> sources.get(pair) + " ||| " + targets.get(pair) + "\n")
                                .collect(Collectors.joining()));
        String rest = Files.readString(Path.of("sample-corpora/ar-en/gold.txt"));
        Outcome one = run(
                "align",
                "--input",
                corpus,
                "--gold",
                file("one", "0-2 2-0\n".repeat(2) + rest),
                "--save-model",
                at("m"));
        Outcome other = run("align", "--input", corpus, "--gold", file("other", "0-1 1-2 2-1\n".repeat(2) + rest));
        assertThat(one.err()).contains("16 distinct gold pairs", "cross-validation");
        assertThat(one.out().lines().limit(2))
                .containsExactlyElementsOf(other.out().lines().limit(2).toList());
        assertThat(run("align", "--input", corpus, "--load-model", at("m")).out())
                .isEqualTo(one.out());
    }

    @Test
    void aDamagedOrForeignModelIsRefused() throws IOException {
        align("--model", "ibm1", "--save-model", at("m"));
        byte[] bytes = Files.readAllBytes(folder.resolve("m"));
        bytes[bytes.length / 2] ^= 1;
        Files.write(folder.resolve("flipped"), bytes);
        bytes[19] = 9;
        Files.write(folder.resolve("newer"), bytes);
        assertRefused(align("--load-model", at("flipped")), "damaged");
        assertRefused(align("--load-model", at("newer")), "format version 9");
        assertRefused(align("--load-model", source), "not a Chiasma alignment model");
        assertRefused(align("--load-model", at("m"), "--model", "giza"), "This model is ibm1, not giza");
    }

    @Test
    void symmetrisingTheKeptDirectionsGivesTheMainOutput() {
        Outcome main =
                align("--model", "giza", "--also", "ibm4.forward=" + at("f"), "--also", "ibm4.reverse=" + at("r"));
        assertThat(run("symmetrize", "--forward", at("f"), "--reverse", at("r"), "--method", "grow-diag-final-and")
                        .out())
                .isEqualTo(main.out());
    }

    @Test
    void symmetrizeLeavesPositionsAsTheyAre() throws IOException {
        String forward = file("f", "1-1 2-2\n".repeat(12) + "\n");
        String reverse = file("r", "1-1 2-3\n".repeat(12) + "\n");
        assertThat(run("symmetrize", "--forward", forward, "--reverse", reverse, "--method", "intersect")
                        .out())
                .isEqualTo("1-1\n".repeat(12) + "\n");
        assertRefused(run("symmetrize", "--forward", forward, "--reverse", file("short", "0-0\n")), "for 1 pairs, but");
    }

    @Test
    void scoreGivesPercentagesForThePairsThatHaveGold() throws IOException {
        Outcome scored = run(
                "score",
                "--gold",
                file("gold", "0-0 1-1 2-2 3p3 3?4\n"),
                "--alignment",
                file("links", "0-0 1-1 3-3 2-0\n0-0\n"),
                "--json");
        JsonObject scores = JsonParser.parseString(scored.out()).getAsJsonObject();
        assertThat(Stream.of("aer", "precision", "recall", "f1")
                        .map(name -> scores.get(name).getAsDouble()))
                .containsExactly(28.5714, 75.0, 66.6667, 70.5882);
    }

    @ParameterizedTest
    @CsvSource({"enfr, 4.1", "jaen, 37.4"})
    void scoreGivesThePublishedFiguresFromOneBasedGold(String set, String aer) {
        Outcome scored = run(
                "score",
                "--gold",
                RealData.path("formats/gold/" + set + ".gold").toString(),
                "--alignment",
                RealData.path("formats/gold/" + set + ".awesome-align.out").toString());
        assertThat(scored.out()).startsWith("AER " + aer + " ");
        assertThat(scored.err()).contains(set + ".gold");
    }

    @ParameterizedTest
    @ValueSource(strings = {"naacl", "a3"})
    void linksSurviveAnotherFormat(String format) throws IOException {
        String links = align("--model", "ibm1").out();
        run(
                "convert-links",
                "--source",
                source,
                "--target",
                target,
                "--alignment",
                file("in", links),
                "--to",
                format,
                "--output",
                at("other.gz"));
        assertThat(run("convert-links", "--source", source, "--target", target, "--alignment", at("other.gz"))
                        .out())
                .isEqualTo(links);
    }

    @Test
    void treesListEveryWordWithTheSpecialOnesEscaped() throws IOException {
        run(
                "align",
                "--input",
                file("in", "a/b [ ||| a/b [\n".repeat(3) + "a/b ||| a/b\n[ ||| [\n"),
                "--trees",
                at("trees"));
        assertThat(Files.readAllLines(folder.resolve("trees")).get(0)).isEqualTo("[ a\\/b/a\\/b \\[/\\[ ]");
    }

    @Test
    void unusableInputGivesOneMessageAndNoOutput() throws IOException {
        assertRefused(
                run("align", "--source", source, "--target", file("short", "one\n"), "--output", at("out")), "60");
        assertRefused(run("align", "--input", file("empty", ""), "--output", at("out")), "no data");
        assertRefused(align("--model", "ibm9", "--output", at("out")), "Choose one of giza, itg");
        assertRefused(align("--set", "colour=red", "--output", at("out")), "no setting \"colour\"");
        assertRefused(align("--model", "sbitg", "--set", "beam=0", "--output", at("out")), "It must be a whole number");
        assertRefused(align("--model", "giza", "--gold", source, "--output", at("out")), "cannot learn from gold");
        assertRefused(align("--output", at("absent/out")), "does not exist");
        assertRefused(align("--threads", "0"), "--threads");
        assertRefused(run("align", "--input", file("long", "a ".repeat(251) + "||| x\n")), "more than 250 words");
        assertRefused(align("--gold", file("gold", "0-0\n0-0\n"), "--output", at("gold")), "also an input");
        assertRefused(run("align", "--source", source), "--target");
        assertRefused(run("open", at("nowhere")), "no such folder");
        assertRefused(run("aling"), "aling");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theCommandOfARecordedRunRepeatsIt() throws Exception {
        Path place = folder.resolve("my project");
        Run run;
        try (Project project =
                Project.create(place, "Test", new AddSample(Sample.ARABIC), new Workers(1), Progress.silent())) {
            Training training = new Training(
                    "giza", false, new AlignerSettings(Map.of("symmetrization", "union"), List.of("hmm"), 4));
            run = project.perform(new TrainAligner("corpus-1", "Mine", training), new Workers(2), Progress.silent());
        }
        List<String> command = ChildProcess.command(Main.class, run.command().toArray(String[]::new));
        command.add(1, "-Xlog:class+load:file=classes.log");
        Process process = new ProcessBuilder(command)
                .directory(place.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("log")))
                .isZero();
        for (String name : List.of("main.links", "hmm.links")) {
            assertThat(place.resolve(name))
                    .hasSameTextualContentAs(place.resolve(run.id()).resolve(name));
        }
        assertThat(Files.readString(place.resolve("classes.log")))
                .contains("org.chiasma.cli.AlignCommand")
                .doesNotContain(" javafx.");
    }

    @Test
    void aJobTooLargeForTheHeapSaysHowToRaiseIt() throws Exception {
        Random random = new Random(1);
        Supplier<String> sentence =
                () -> random.ints(60, 0, 20_000).mapToObj(word -> "w" + word).collect(Collectors.joining(" "));
        String corpus = file(
                "large",
                Stream.generate(() -> sentence.get() + " ||| " + sentence.get() + "\n")
                        .limit(6000)
                        .collect(Collectors.joining()));
        List<String> command = ChildProcess.command(Main.class, "align", "--input", corpus, "--output", at("out"));
        command.add(1, "-Xmx40m");
        Process process = new ProcessBuilder(command)
                .redirectError(folder.resolve("log").toFile())
                .start();
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("log")))
                .contains("CHIASMA_HEAP=")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theSampleIsAlignedBothWaysAndDrawn() {
        Outcome outcome = run("sample", "--output", at("figure.svg"));
        Matcher aers = Pattern.compile("(?s)GIZA-style .* ([\\d.]+)\nITG .* ([\\d.]+)\n\n")
                .matcher(outcome.out());
        assertThat(aers.find()).as(outcome.toString()).isTrue();
        assertThat(Double.parseDouble(aers.group(2))).isLessThan(Double.parseDouble(aers.group(1)));
        assertThat(folder.resolve("figure.svg")).content(UTF_8).contains("umbrella");
    }

    @Test
    void helpListsEveryAligner() {
        assertThat(run("align", "--help").out())
                .contains(aligners().map(name -> "--model " + name).toList());
    }

    private static void assertRefused(Outcome outcome, String message) {
        assertThat(outcome.code()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
        assertThat(outcome.out()).isEmpty();
    }

    private Outcome align(String... options) {
        return run(Stream.concat(Stream.of("align", "--source", source, "--target", target), Stream.of(options))
                .toArray(String[]::new));
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
