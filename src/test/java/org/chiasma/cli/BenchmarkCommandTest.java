package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class BenchmarkCommandTest {
    @Test
    void anAlignerAndAPeerAreRunAndScored() {
        CliTest.Outcome outcome = CliTest.run(
                "benchmark",
                "--data",
                "sample-corpora/ar-en",
                "--model",
                "ibm1 --keep-case",
                "--peer",
                "oracle=test -s {source} && cp sample-corpora/ar-en/gold.txt {output}");
        assertThat(outcome.code()).as(outcome.err()).isZero();
        assertThat(outcome.out().lines().skip(2))
                .satisfiesExactly(
                        own -> assertThat(own).matches("\\| ar-en \\| ibm1 --keep-case( \\| \\d+\\.\\d){5} \\| .+ \\|"),
                        peer -> assertThat(peer).startsWith("| ar-en | oracle | 0.0 | 100.0 | 100.0 |"));
    }

    @Test
    void aPeerThatFailsIsNamedWithItsLastWords() {
        CliTest.Outcome outcome = CliTest.run(
                "benchmark", "--data", "sample-corpora/ar-en", "--peer", "broken=echo no such model; exit 3");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("ended with 3: no such model");
    }

    @Test
    void theFirstCopyIsTheCorpusAndTheOthersRenameAboutHalfItsWords(@TempDir Path folder) throws IOException {
        String[] pairs =
                IntStream.range(0, 40).mapToObj(word -> "w" + word + " / x").toArray(String[]::new);
        ScaledCorpus.write(Examples.corpus(pairs).source(), 2, folder.resolve("out"));
        List<String> lines = Files.readAllLines(folder.resolve("out"));
        assertThat(lines).hasSize(80).allMatch(line -> line.matches("w\\d+(_1)?"));
        assertThat(lines.subList(0, 40)).noneMatch(line -> line.contains("_"));
        assertThat(lines.stream().filter(line -> line.contains("_")).count()).isBetween(10L, 30L);
    }
}
