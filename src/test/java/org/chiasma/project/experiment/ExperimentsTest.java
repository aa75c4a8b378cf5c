package org.chiasma.project.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.table.Table;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.project.training.SystemTrainer;
import org.chiasma.project.training.TranslateCorpus;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
    private static final Experiment.Data DATA = Experiment.Data.heldOut("corpus-1");
    private static final Workers ONE = new Workers(1);
    private static final Progress SILENT = Progress.silent();

    @TempDir
    Path folder;

    @Test
    void anInterruptedExperimentGoesOnInTheNextProcessAndSharesItsSteps() throws IOException {
        Run planned;
        try (Project project = Toy.project(folder)) {
            Experiments experiments = new Experiments(project);
            planned = experiments.plan("Limits", Toy.LIMITS, DATA, SILENT);
            Progress untilOneSystem = Progress.of(new Progress.Listener() {
                @Override
                public boolean cancelled() {
                    return !ProjectSystems.runs(project.manifest()).isEmpty();
                }
            });
            assertThatThrownBy(() -> experiments.finish(planned, ONE, untilOneSystem))
                    .isInstanceOf(CancellationException.class);
        }
        try (Project project = Project.open(folder);
                Stream<Path> steps = Files.list(folder.resolve(SystemTrainer.STEPS))) {
            Experiments experiments = new Experiments(project);
            assertThat(experiments.queued()).containsExactly(planned);
            assertThat(experiments.state(planned).next()).containsInstanceOf(TranslateCorpus.class);
            List<Path> before = steps.toList();
            ExperimentState state = experiments.finish(planned, ONE, SILENT);
            assertThat(state.finished()).isEqualTo(2);
            assertThat(experiments.queued()).isEmpty();
            assertThat(folder.resolve(SystemTrainer.STEPS).toFile().list()).hasSize(before.size() + 1);

            List<List<Grid.Entry>> rows = ExperimentResults.of(project, state, ONE, SILENT)
                    .orElseThrow()
                    .table(SILENT)
                    .rows();
            assertThat(rows).extracting(row -> row.get(0).text()).containsExactly("Limit 0", "Limit 6");
            assertThat(rows.get(1).get(2).text()).isEqualTo("100.00");
            assertThat(rows.get(1).get(3).tone()).isEqualTo(Grid.Tone.BETTER);
            Path table = new ProjectSystems(project)
                    .system(state.trials().get(0).system().orElseThrow().id())
                    .ini()
                    .resolveSibling("phrase-table");
            assertThat(rows.get(0).get(6).fields())
                    .containsExactly(Table.Cell.number(Files.readAllLines(table).size(), 0));
        }
    }

    @Test
    void theSameDesignIsTheSameExperimentAndAnotherGetsAFreeName() throws IOException {
        try (Project project = Toy.project(folder)) {
            Experiments experiments = new Experiments(project);
            Run first = experiments.plan("Limits", Toy.LIMITS, DATA, SILENT);
            assertThat(experiments.plan("Again", Toy.LIMITS, DATA, SILENT)).isEqualTo(first);
            assertThat(experiments.plan("Limits", Design.usual(), DATA, SILENT).name())
                    .isEqualTo("Limits 2");
        }
    }

    @Test
    void dataThatCannotServeIsRefusedBeforeAnyWork() throws IOException {
        try (Project project = Toy.project(folder)) {
            Experiments experiments = new Experiments(project);
            assertThatThrownBy(() -> experiments.plan("A", Preset.PREORDERING.design(), DATA, SILENT))
                    .hasMessageContaining("needs Japanese");
            assertThatThrownBy(
                            () -> experiments.plan("A", Toy.LIMITS.withExtras(List.of("zero-pronouns")), DATA, SILENT))
                    .hasMessageContaining("needs Japanese");
            assertThatThrownBy(() -> experiments.plan(
                            "A", Toy.LIMITS, new Experiment.Data("corpus-1", "corpus-1", "corpus-1", ""), SILENT))
                    .hasMessageContaining("three different corpora");
            assertThat(project.manifest().runs()).hasSize(1);
        }
    }

    @Test
    void aSystemThatFailsDoesNotHoldUpTheOthers(@TempDir Path elsewhere) throws IOException {
        try (Project project = Toy.project(folder)) {
            Experiments experiments = new Experiments(project);
            String parser = Files.writeString(elsewhere.resolve("parser.model"), "no model")
                    .toString();
            Design design = Toy.LIMITS
                    .withLimits(List.of(0))
                    .withReorderings(List.of("head-final", "none"))
                    .withTuning("bleu", 1, 1);
            Run run = experiments.plan("A", design, new Experiment.Data("corpus-1", "", "corpus-1", parser), SILENT);
            assertThatThrownBy(() -> experiments.finish(run, ONE, SILENT))
                    .hasMessageContaining("Training Head finalization (A) failed");
            assertThat(experiments.state(run).trials())
                    .extracting(trial -> trial.translation().isPresent())
                    .containsExactly(false, true);
        }
    }

    @Test
    void aCorpusIsReversedOnce() throws IOException {
        try (Project project = Toy.project(folder)) {
            Experiment.Data reversed = ReverseCorpus.all(DATA, project, SILENT);
            assertThat(reversed).isEqualTo(Experiment.Data.heldOut("corpus-2"));
            assertThat(project.artifacts().corpus("corpus-2").pair(0).source())
                    .isEqualTo(Toy.corpus(1, 1).pair(0).target());
        }
    }

    @Test
    void formatVersionOneOpensAndANewerOneIsRefusedByName() throws IOException {
        String saved = Files.readString(Path.of("src/test/resources/org/chiasma/format-1/experiment/project.json"));
        Files.writeString(folder.resolve("project.json"), saved);
        try (Project project = Project.open(folder)) {
            List<Run> runs = Experiments.runs(project.manifest());
            assertThat(new Experiments(project).state(runs.get(0)).trials())
                    .extracting(trial -> trial.trial().label())
                    .containsExactly("Limit 0", "No limit");
            runs.get(0).settings().addProperty("formatVersion", 2);
            assertThatThrownBy(() -> new Experiments(project).state(runs.get(0)))
                    .hasMessageContaining("format version 2");
        }
    }
}
