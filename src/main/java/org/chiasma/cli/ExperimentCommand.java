package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.figure.report.Grid;
import org.chiasma.figure.table.TableFormat;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.Design;
import org.chiasma.project.experiment.ExperimentResults;
import org.chiasma.project.experiment.ExperimentState;
import org.chiasma.project.experiment.Experiments;
import org.chiasma.project.experiment.Preset;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "experiment",
        description =
                "Trains, tunes and tests a system for every combination of some choices, in a project that the window can open. With --output alone, finishes and prints that project's experiments.")
final class ExperimentCommand implements Callable<Integer> {
    @Mixin
    ExperimentData data = new ExperimentData();

    @Option(
            names = "--output",
            required = true,
            paramLabel = "PROJECT",
            description = "A project, or a new folder for one. Its experiments share their steps.")
    Path output = Path.of("");

    @Option(names = "--name", paramLabel = "TEXT", description = "What the experiment is called in the project.")
    String name = "";

    @Option(names = "--table", paramLabel = "FILE", description = "Also writes the results, as .csv or .tex.")
    @Nullable
    Path table;

    @Mixin
    ExperimentDesign choices = new ExperimentDesign();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        Workers workers = work.workers(terminal);
        Optional<TableFormat> format = Optional.ofNullable(table).map(this::format);
        terminal.checkOutputs(Stream.of(table));
        if (!data.given()
                && !choices.given()
                && name.isEmpty()
                && table == null
                && Project.existsAt(Project.folderOf(output))) {
            return resume(workers);
        }
        Design design = choices.design(terminal);
        ExperimentData.Read read = data.read(design, terminal);
        Path folder = Project.folderOf(output);
        try (Project project = Project.existsAt(folder)
                ? Project.open(folder)
                : Project.create(folder, String.valueOf(folder.getFileName()))) {
            Experiments experiments = new Experiments(project);
            String title = name.isBlank() ? Preset.titleOf(design) : name.strip();
            Run run = experiments.plan(title, design, read.addTo(project), Progress.silent());
            Grid results = print(
                            project, terminal.watching(progress -> experiments.finish(run, workers, progress)), workers)
                    .orElseThrow();
            if (table != null) {
                format.orElseThrow().write(results.table(), table);
            }
        }
        return 0;
    }

    private int resume(Workers workers) throws IOException {
        try (Project project = Project.open(output)) {
            Experiments experiments = new Experiments(project);
            List<Run> runs = Experiments.runs(project.manifest());
            if (runs.isEmpty()) {
                throw new InputException(
                        output.toString(),
                        0,
                        "This project has no experiment.",
                        "Name the data and the choices of one.");
            }
            for (Run run : runs) {
                boolean goesOn = experiments.queued().contains(run) && !project.isReadOnly();
                print(
                        project,
                        goesOn
                                ? terminal.watching(progress -> experiments.finish(run, workers, progress))
                                : experiments.state(run),
                        workers);
            }
        }
        return 0;
    }

    private Optional<Grid> print(Project project, ExperimentState state, Workers workers) throws IOException {
        Optional<Grid> results = ExperimentResults.of(project, state, workers, Progress.silent())
                .map(trials -> trials.table(Progress.silent()));
        terminal.out()
                .println(state.run().name() + ": " + state.finished() + " of "
                        + Wording.count(state.trials().size(), "system"));
        results.ifPresent(grid -> terminal.out().print(TextTable.of(grid)));
        Preset.like(state.experiment().design())
                .ifPresent(preset -> terminal.out().println("Published: " + preset.published()));
        terminal.out().println();
        terminal.out().flush();
        return results;
    }

    private TableFormat format(Path file) {
        return Arrays.stream(TableFormat.values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension()))
                .findFirst()
                .orElseThrow(() -> terminal.wrongUsage("--table must end in .csv or .tex."));
    }
}
