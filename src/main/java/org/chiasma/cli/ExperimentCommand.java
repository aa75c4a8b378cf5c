package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.figure.internal.report.Grid;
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
                "Trains, tunes and tests a system for every combination of some choices, in a project that the window can open. Without data and choices, finishes and prints that project's experiments, or the one with --name.")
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

    @Option(names = "--table", paramLabel = "FILE", description = "Also writes the (last) results, as .csv or .tex.")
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
        Path folder = Project.folderOf(output);
        boolean plans = data.given() || choices.given() || !Project.existsAt(folder);
        Optional<Grid> results = plans ? plan(folder, workers) : resume(folder, workers);
        if (table != null) {
            Grid grid = results.orElseThrow(() -> new InputException(
                    output.toString(), 0, "The experiment has no results to write.", "Finish it first."));
            format.orElseThrow().write(grid.table(), table);
        }
        return 0;
    }

    private Optional<Grid> plan(Path folder, Workers workers) throws IOException {
        Design design = choices.design(terminal);
        ExperimentData.Read read = data.read(design, terminal);
        try (Project project = Project.existsAt(folder)
                ? Project.open(folder)
                : Project.create(folder, String.valueOf(folder.getFileName()))) {
            String title = name.isBlank() ? Preset.titleOf(design) : name.strip();
            List<Run> known = Experiments.runs(project.manifest());
            Run run = new Experiments(project).plan(title, design, read.addTo(project), Progress.silent());
            if (known.contains(run)) {
                terminal.note("This is the same as the project's experiment " + Wording.quote(run.name()) + ".");
            }
            return finish(project, run, workers);
        }
    }

    /** Gives the results of the last. One that fails does not keep the others from their turn. */
    private Optional<Grid> resume(Path folder, Workers workers) throws IOException {
        try (Project project = Project.open(folder)) {
            List<Run> runs = Experiments.runs(project.manifest()).stream()
                    .filter(run -> name.isBlank() || run.name().equals(name.strip()))
                    .toList();
            if (runs.isEmpty()) {
                throw new InputException(
                        output.toString(),
                        0,
                        "This project has no " + (name.isBlank() ? "experiment." : "experiment of that name."),
                        "Name the data and the choices of one.");
            }
            Optional<Grid> last = Optional.empty();
            int failed = 0;
            for (Run run : runs) {
                try {
                    last = finish(project, run, workers);
                } catch (InputException failure) {
                    terminal.warn(failure.diagnostic().message());
                    failed++;
                }
            }
            if (failed > 0) {
                throw new InputException(
                        output.toString(), 0, Wording.count(failed, "experiment") + " could not be finished.", "");
            }
            return last;
        }
    }

    /** A project that is open elsewhere is only read. */
    private Optional<Grid> finish(Project project, Run run, Workers workers) throws IOException {
        Experiments experiments = new Experiments(project);
        ExperimentState state = experiments.state(run);
        if (!project.isReadOnly()) {
            state = terminal.watching(progress -> experiments.finish(run, workers, progress));
        } else if (state.next().isPresent()) {
            terminal.warn(
                    run.name() + " cannot go on here, since the project is open elsewhere or cannot be written to.");
        }
        return print(project, state, workers);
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
