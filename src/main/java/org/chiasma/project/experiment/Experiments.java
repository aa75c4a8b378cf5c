package org.chiasma.project.experiment;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiasma.project.Manifest;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/** The experiments of a project, and the queue of those that are to go on, which outlasts the process. */
public record Experiments(Project project) {

    /** The runs that planned an experiment, oldest first. */
    public static List<Run> runs(Manifest manifest) {
        return manifest.runs().stream()
                .filter(run -> run.id().startsWith(Experiment.KIND + "-"))
                .toList();
    }

    /** The systems that belong to no experiment, oldest first. */
    public static List<Run> systemsOutside(Manifest manifest) {
        List<Run> experiments = runs(manifest);
        return ProjectSystems.runs(manifest).stream()
                .filter(system -> experiments.stream().noneMatch(run -> isNamedAfter(system, run.name())))
                .toList();
    }

    /** This name, with a number after it if an experiment has it, or systems that one left behind. */
    public static String freeName(Manifest manifest, String wanted) {
        return Wording.numbered(
                wanted,
                name -> runs(manifest).stream().noneMatch(run -> run.name().equals(name))
                        && ProjectSystems.runs(manifest).stream().noneMatch(run -> isNamedAfter(run, name)));
    }

    /** Reads no file. Refuses a record that is damaged or too new, or whose dev or test corpus has been removed. */
    public ExperimentState state(Run run) throws InputException {
        Manifest manifest = project.manifest();
        Experiment experiment = read(run);
        Experiment.Data data = experiment.data();
        if (!manifest.runs().contains(run)
                || Stream.of(data.dev(), data.test())
                        .anyMatch(id -> !id.isEmpty() && manifest.run(id).isEmpty())) {
            throw new InputException(
                    "", 0, run.name() + " or one of its corpora has been removed.", "Start a new experiment.");
        }
        return ExperimentState.of(run, experiment, manifest);
    }

    /** The experiment with this design and data: the one that the project has, or else a new one. It is queued. */
    public Run plan(String name, Design design, Experiment.Data data, Progress progress) throws IOException {
        for (Run run : runs(project.manifest())) {
            if (run.settings().equals(new Gson().toJsonTree(Experiment.of(run.name(), design, data)))) {
                setQueued(run, true);
                return run;
            }
        }
        return project.perform(
                Experiment.of(freeName(project.manifest(), name), design, data), new Workers(1), progress);
    }

    /** The experiments that were neither finished nor paused, oldest first. */
    public List<Run> queued() {
        return runs(project.manifest()).stream()
                .filter(run -> Files.exists(queueMark(project.artifacts().folderOf(run.id()))))
                .toList();
    }

    public void setQueued(Run run, boolean queued) throws IOException {
        if (project.isReadOnly()) {
            throw new InputException(
                    project.folder().toString(),
                    0,
                    "The project is open elsewhere, or cannot be written to.",
                    "Close the other program.");
        }
        Path mark = queueMark(project.artifacts().folderOf(run.id()));
        if (queued) {
            Files.write(mark, new byte[0]);
        } else {
            Files.deleteIfExists(mark);
        }
    }

    /**
     * Does all that is left of an experiment, and takes it out of the queue.
     *
     * @throws InputException the first with which a system failed, after the other systems have been made
     */
    public ExperimentState finish(Run run, Workers workers, Progress progress) throws IOException {
        ExperimentState state = state(run);
        double before = state.fraction(0);
        Map<Operation, InputException> failures = new LinkedHashMap<>();
        while (state.next(failures.keySet()).isPresent()) {
            Operation operation = state.next(failures.keySet()).get();
            Progress part = progress.part(
                    (state.fraction(0) - before) / (1 - before), (state.fraction(1) - before) / (1 - before));
            part.part(operation.title(), 0, 0).report(0);
            try {
                project.perform(operation, workers, part);
            } catch (InputException failure) {
                Diagnostic why = failure.diagnostic();
                failures.put(
                        operation,
                        new InputException(
                                why.file(), why.line(), operation.title() + " failed. " + why.cause(), why.remedy()));
            }
            state = state(run);
        }
        setQueued(run, false);
        if (!failures.isEmpty()) {
            throw failures.values().iterator().next();
        }
        return state;
    }

    /** An empty file in an experiment's folder, which is there while it is queued. */
    static Path queueMark(RunFolder folder) {
        return folder.path().resolve("queued");
    }

    /** A text among a run's settings; empty if there is none. */
    static String setting(Run run, String name) {
        JsonElement value = run.settings().get(name);
        return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
    }

    private static boolean isNamedAfter(Run system, String experiment) {
        return system.name().endsWith(Experiment.ending(experiment));
    }

    private static Experiment read(Run run) throws InputException {
        try {
            int version = Integer.parseInt(setting(run, "formatVersion"));
            if (version > Experiment.FORMAT_VERSION) {
                throw new InputException(
                        run.id(),
                        0,
                        "The experiment has format version " + version + ", and this Chiasma knows up to "
                                + Experiment.FORMAT_VERSION + ".",
                        "Open the project with a newer Chiasma.");
            }
            return new Gson().fromJson(run.settings(), Experiment.class);
        } catch (RuntimeException damaged) {
            throw new InputException(
                    run.id(), 0, "The experiment's settings are damaged.", "Remove it from the project.");
        }
    }
}
