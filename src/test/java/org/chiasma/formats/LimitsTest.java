package org.chiasma.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.chiasma.ChildProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the commands files at and beyond the limits, in a process whose heap is smaller than the largest file. */
class LimitsTest {
    private static final String CORPUS = "--source corpus-1/source.txt --target corpus-1/target.txt";
    private static final String LINKS = "links-3/imported.links";

    /** A command for each reader, with ? for the file. */
    private static final List<String> READING = List.of(
            "align --source ? --target corpus-1/target.txt",
            "align --input ?",
            "score --gold ? --alignment " + LINKS,
            "parser convert --input ?",
            "reorder --method rev --input ?",
            "restore-links --origins ? --alignment " + LINKS,
            "rules convert --table ? --to cdec",
            "lm perplexity --model ? --input corpus-1/target.txt",
            "translate --system ? --input corpus-1/source.txt",
            "translate --system system-14/system --input ?",
            "evaluate --reference ? --hypothesis corpus-1/target.txt",
            "evaluate --reference corpus-1/target.txt --hypothesis corpus-1/target.txt --human ?",
            "figure matrix " + CORPUS + " --alignment ? --line 1 --output out.svg");

    /** @param outcome a pattern for the exit code and what is said */
    private record Case(String command, String outcome) {}

    private final List<Case> cases = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void whatIsBeyondALimitIsRefusedByNameAndWhatIsWithinGoesThrough() throws Exception {
        WholeProject.unpack(folder);
        writeFiles();
        for (String command : READING) {
            refused(command.replace("?", "endless"), "endless:1: .*limit of 1 MB");
            refused(command.replace("?", "binary"), "binary: This is a binary file");
        }
        for (String file : List.of("endless", "binary")) {
            refused("align " + CORPUS + " --load-model " + file, "not a Chiasma alignment model");
            refused("parser parse --input corpus-1/target.txt --model " + file, "not a Chiasma parser model");
        }
        refused("parser convert --input round", "limit of 500");
        refused("align --input elements", "limit of 100");
        refused("score --gold square.json --alignment " + LINKS, "limit of 100");
        refused("lm perplexity --model boasting.arpa --input corpus-1/target.txt", "promises 299,000,000 1-grams");

        refused("align --source 10001 --target 10001", "limit is 10,000 tokens");
        refused("translate --system system-14/system --input 10001", "limit is 10,000 tokens");
        refused(
                "figure matrix --source 10001 --target 10001 --alignment links --line 1 --output out.svg",
                "10,000 tokens");
        refused("parser parse --input 2001", "limit of 2,000 words");
        refused("reorder --method head-final --input 2001", "limit of 2,000 words");
        passes("align --model ibm1 --source 10000 --target 10000", "fallback");
        passes("translate --system system-25/system --beam 1 --span-limit 0 --input 10000", "translated in pieces");
        passes("evaluate --reference 10000 --hypothesis 10001 --metrics bleu,chrf", "");
        passes("parser parse --model parse-7/parser.model --input 2000", "");
        passes("reorder --method head-final --parser parse-7/parser.model --input 2000", "original order");
        passes("figure matrix --source 10000 --target 10000 --alignment links --line 1 --output out.svg", "");

        List<String> outcomes = run();
        assertThat(outcomes).hasSameSizeAs(cases);
        SoftAssertions softly = new SoftAssertions();
        for (int index = 0; index < cases.size(); index++) {
            softly.assertThat(outcomes.get(index))
                    .as(cases.get(index).command())
                    .matches(cases.get(index).outcome());
        }
        softly.assertAll();
    }

    private void refused(String command, String cause) {
        cases.add(new Case(command, "2 chiasma: .*" + cause + ".*"));
    }

    private void passes(String command, String warning) {
        cases.add(new Case(command, "0 .*" + warning + ".*"));
    }

    private void writeFiles() throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve("endless"))) {
            String megabyte = "word ".repeat(200_000);
            for (int count = 0; count < 100; count++) {
                out.write(megabyte);
            }
        }
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);
        Files.write(folder.resolve("binary"), noise);
        Files.writeString(folder.resolve("round"), "(".repeat(100_000));
        Files.writeString(folder.resolve("square.json"), "[".repeat(100_000));
        Files.writeString(folder.resolve("elements"), "<tmx>" + "<a>".repeat(100_000));
        Files.writeString(folder.resolve("boasting.arpa"), "\\data\\\nngram 1=299000000\n\n\\1-grams:\n\\end\\\n");
        Files.writeString(folder.resolve("links"), "0-0 9999-9998\n0-0\n");
        for (int tokens : List.of(2000, 2001, 10_000, 10_001)) {
            String sentence =
                    IntStream.range(0, tokens).mapToObj(word -> "w" + word % 50).collect(Collectors.joining(" "));
            Files.writeString(folder.resolve("" + tokens), sentence + "\nw1 w2\n");
        }
    }

    private List<String> run() throws Exception {
        Files.write(
                folder.resolve("commands"),
                cases.stream().map(each -> each.command() + " --quiet").toList());
        List<String> command = ChildProcess.command(Commands.class, "commands");
        command.add(1, "-Xmx96m");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("outcomes").toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readAllLines(folder.resolve("outcomes"));
    }
}
