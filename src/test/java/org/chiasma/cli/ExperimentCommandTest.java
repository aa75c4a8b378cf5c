package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.project.experiment.Toy;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencesFile;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.translate.tuning.TuningFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentCommandTest {
    @TempDir
    Path folder;

    private List<String> files(String prefix, Corpus corpus) throws IOException {
        Path source = folder.resolve(prefix + "source");
        Path target = folder.resolve(prefix + "target");
        SentencesFile.write(corpus.source(), source);
        SentencesFile.write(corpus.target(), target);
        return List.of("--" + prefix + "source", source.toString(), "--" + prefix + "target", target.toString());
    }

    private CliTest.Outcome experiment(String... options) throws IOException {
        return CliTest.run(Stream.of(
                        List.of(
                                "experiment",
                                "--quiet",
                                "--output",
                                folder.resolve("project").toString()),
                        files("", Toy.corpus(100, 1)),
                        files("dev-", Toy.corpus(10, 2)),
                        files("test-", Toy.corpus(10, 3)),
                        List.of(options))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    @Test
    void aGridIsRunOncePrintedAgainAndItsRoundsCanBeUsed() throws IOException {
        Path table = folder.resolve("results.csv");
        String[] options = {
            "--aligners", "ibm1", "--tuners", "mira,pareto", "--rounds", "2", "--table", table.toString()
        };
        CliTest.Outcome first = experiment(options);
        assertThat(first.out()).contains("2 of 2 systems").containsPattern("Pareto +Batch MIRA +100.00");
        assertThat(table).content().contains("\"BLEU p\"").hasLineCount(3);
        String manifest = Files.readString(folder.resolve("project/project.json"));
        assertThat(experiment(options)).isEqualTo(first);
        assertThat(CliTest.run(
                                "experiment",
                                "--output",
                                folder.resolve("project").toString(),
                                "--table",
                                table.toString())
                        .out())
                .isEqualTo(first.out());
        assertThat(folder.resolve("project/project.json")).hasContent(manifest);

        Path system = folder.resolve("project/system-7/system");
        Path frontier = folder.resolve("frontier.tex");
        assertThat(CliTest.run(
                                "tuning",
                                "--system",
                                system.toString(),
                                "--frontier",
                                frontier.toString(),
                                "--use-round",
                                "2")
                        .out())
                .containsPattern("Round +Dev BLEU +Dev RIBES")
                .contains("chosen");
        assertThat(frontier).content().contains("Dev RIBES");
        assertThat(TranslationSystem.at(system.resolve("round-2.ini"))
                        .decoder(Progress.silent())
                        .value()
                        .weights()
                        .values()
                        .toArray())
                .containsExactly(
                        TuningFile.read(system.resolve(TuningFile.NAME)).rounds().get(1).weights().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        within(1e-5));
        assertThat(CliTest.run("tuning", "--system", system.toString(), "--use-round", "3")
                        .code())
                .isEqualTo(2);
    }

    @Test
    void aTestSetThatWasTrainedOnIsRefused() throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "experiment",
                "--hold-out",
                "--output",
                folder.resolve("project").toString()));
        arguments.addAll(files("", Toy.corpus(20, 1)));
        arguments.addAll(files("test-", Toy.corpus(20, 1)));
        assertThat(CliTest.run(arguments.toArray(String[]::new)).err()).contains("the same text");
        assertThat(folder.resolve("project")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--preset=nothing",
                "--preset=preordering",
                "--aligners=mgiza",
                "--distortion-limits=-2",
                "--keep-rules=0",
                "--hold-out",
                "--table=results.xls"
            })
    void wrongOptionsLeaveNothingBehind(String option) throws IOException {
        assertThat(experiment(option).code()).isEqualTo(2);
        assertThat(folder.resolve("project")).doesNotExist();
    }
}
