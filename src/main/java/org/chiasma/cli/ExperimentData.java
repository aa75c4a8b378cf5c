package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.project.Project;
import org.chiasma.project.experiment.AddCorpus;
import org.chiasma.project.experiment.Design;
import org.chiasma.project.experiment.Experiment;
import org.chiasma.project.experiment.Languages;
import org.chiasma.project.training.HoldOut;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name what an experiment's systems are trained, tuned and tested on. */
final class ExperimentData {
    /** The corpora, read and checked before anything is written. */
    record Read(AddCorpus training, Optional<AddCorpus> dev, Optional<AddCorpus> test, String parser) {
        boolean repeatsText() {
            return dev.filter(training::sameText).isPresent()
                    || test.filter(text -> text.sameText(training)
                                    || dev.filter(text::sameText).isPresent())
                            .isPresent();
        }

        Experiment.Data addTo(Project project) throws IOException {
            String corpus = training.findOrAdd(project, Progress.silent());
            return new Experiment.Data(
                    corpus,
                    dev.isPresent() ? dev.get().findOrAdd(project, Progress.silent()) : "",
                    test.isPresent() ? test.get().findOrAdd(project, Progress.silent()) : corpus,
                    parser);
        }
    }

    @Mixin
    CorpusOptions corpus = new CorpusOptions();

    @Option(names = "--dev-source", paramLabel = "FILE", description = "Sentences to tune on.")
    @Nullable
    Path devSource;

    @Option(names = "--dev-target", paramLabel = "FILE", description = "Their translations.")
    @Nullable
    Path devTarget;

    @Option(names = "--test-source", paramLabel = "FILE", description = "Sentences to compare the systems on.")
    @Nullable
    Path testSource;

    @Option(names = "--test-target", paramLabel = "FILE", description = "Their translations.")
    @Nullable
    Path testTarget;

    @Option(
            names = "--hold-out",
            description = "Without dev and test sets: set a tenth of the corpus (at most 500 pairs) aside for each.")
    boolean holdOut;

    @Option(
            names = "--source-parser",
            order = 510,
            paramLabel = "MODEL",
            description = "For pre-ordering; the built-in parser by default.")
    @Nullable
    Path sourceParser;

    boolean given() {
        return holdOut
                || Stream.of(
                                corpus.source,
                                corpus.target,
                                corpus.input,
                                devSource,
                                devTarget,
                                testSource,
                                testTarget,
                                sourceParser)
                        .anyMatch(Objects::nonNull);
    }

    Read read(Design design, Terminal terminal) throws IOException {
        boolean whole = (devSource == null) == (devTarget == null) && (testSource == null) == (testTarget == null);
        if (!whole || (holdOut ? devSource != null : devSource == null || testSource == null)) {
            throw terminal.wrongUsage(
                    "Give --dev-source, --dev-target, --test-source and --test-target, or --hold-out in place of the dev set or of both.");
        }
        if (sourceParser != null && !Files.isRegularFile(sourceParser)) {
            throw new InputException(sourceParser.toString(), 0, "There is no such file.", "Name a parser's model.");
        }
        if (sourceParser != null
                && design.trials().stream().noneMatch(trial -> trial.recipe().parsesSource())) {
            throw terminal.wrongUsage("--source-parser is given, but none of these systems parses the source.");
        }
        Corpus training = corpus.read(terminal).corpus();
        Languages.of(training).check(design);
        if (holdOut) {
            HoldOut.of(training.size());
        }
        Read read = new Read(
                named(Stream.of(corpus.source, corpus.target, corpus.input), training),
                other(devSource, devTarget, terminal),
                other(testSource, testTarget, terminal),
                sourceParser == null ? "" : sourceParser.toAbsolutePath().toString());
        if (read.repeatsText()) {
            throw new InputException(
                    "", 0, "Two of the training, dev and test sets are the same text.", "Give each pairs of its own.");
        }
        return read;
    }

    private Optional<AddCorpus> other(@Nullable Path source, @Nullable Path target, Terminal terminal)
            throws IOException {
        if (source == null || target == null) {
            return Optional.empty();
        }
        return Optional.of(named(Stream.of(source, target), corpus.readAlike(source, target, terminal)));
    }

    private static AddCorpus named(Stream<@Nullable Path> given, Corpus text) {
        List<Path> files = given.filter(Objects::nonNull).toList();
        return new AddCorpus(
                files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(" to ")),
                files.stream().map(file -> file.toAbsolutePath().toString()).collect(Collectors.joining(" and ")),
                text);
    }
}
