package org.chiasma.project.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.RunFolder;
import org.chiasma.project.training.HoldOut;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/**
 * Puts an experiment into a project's queue. Its systems and their translations are runs of their own, which
 * {@link Experiments} finds and makes.
 *
 * @param name unique among the project's experiments
 */
public record Experiment(int formatVersion, String name, Design design, Data data) implements Operation {
    /** The newest format that this program reads, and the one that it writes. */
    public static final int FORMAT_VERSION = 1;

    static final String KIND = "experiment";

    /**
     * What the systems learn from and are tested on, as the ids of corpora.
     *
     * @param dev empty to {@link HoldOut hold out} pairs of the training corpus
     * @param test the training corpus itself for other pairs that are held out
     * @param sourceParser the path of a parser's model; empty for the built-in one
     */
    public record Data(String corpus, String dev, String test, String sourceParser) {
        public Data {
            Stream.of(corpus, dev, test, sourceParser).forEach(Objects::requireNonNull);
        }

        /** One corpus, which gives the dev and test pairs too. */
        public static Data heldOut(String corpus) {
            return new Data(corpus, "", corpus, "");
        }

        /** Refuses a missing parser, pairs that serve twice, and too few training pairs to hold any out. */
        public void check(int pairs) throws InputException {
            if (!sourceParser.isEmpty() && !Files.isRegularFile(Path.of(sourceParser))) {
                throw new InputException(sourceParser, 0, "There is no such file.", "Name a parser's model.");
            }
            if (dev.isEmpty()) {
                HoldOut.of(pairs);
            } else if (Stream.of(corpus, dev, test).distinct().count() < 3) {
                throw new InputException(
                        "",
                        0,
                        "With a dev set of its own, training, tuning and testing need three different corpora.",
                        "Choose another, or hold pairs out for tuning.");
            }
        }
    }

    public Experiment {
        Stream.of(name, design, data).forEach(Objects::requireNonNull);
    }

    public static Experiment of(String name, Design design, Data data) {
        return new Experiment(FORMAT_VERSION, name, design, data);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public String title() {
        return "Planning " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        List<Trial> trials = design.trials();

        Corpus corpus = project.artifacts().corpus(data.corpus());
        Languages.of(corpus).check(design);
        data.check(corpus.size());
        Files.createFile(Experiments.queueMark(draft.folder()));
        String labels = trials.stream().map(Trial::label).collect(Collectors.joining("; "));
        return new Outcome(
                name,
                data.corpus(),
                command(),
                List.of("An experiment with " + Wording.count(trials.size(), "system") + ": " + labels + "."));
    }

    /** What a trial's system is called in the project. */
    public String systemName(Trial trial) {
        return trial.label() + ending(name);
    }

    /** How the names of an experiment's systems end. */
    static String ending(String experiment) {
        return " (" + experiment + ")";
    }

    private List<String> command() {
        List<String> command = new ArrayList<>(List.of(KIND));
        command.addAll(files("--", data.corpus()));
        command.addAll(data.dev().isEmpty() ? List.of("--hold-out") : files("--dev-", data.dev()));
        command.addAll(data.test().equals(data.corpus()) ? List.of() : files("--test-", data.test()));
        command.addAll(data.sourceParser().isEmpty() ? List.of() : List.of("--source-parser", data.sourceParser()));
        command.addAll(design.options());
        command.addAll(List.of("--name", name, "--output", "repeated"));
        return command;
    }

    private static List<String> files(String prefix, String corpus) {
        RunFolder folder = new RunFolder(Path.of(corpus));
        return List.of(
                prefix + "source",
                folder.source().toString(),
                prefix + "target",
                folder.target().toString());
    }
}
