package org.chiasma.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.chiasma.task.Job;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command's standard output and error: results go to one, and progress and diagnostics to the other. */
final class Terminal {
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Option(
            names = "--quiet",
            order = 1000,
            description = "Print no progress and no notes; warnings and errors still show.")
    boolean quiet;

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    /** Runs {@code work} with its progress on standard error; the launcher tells whether that is a terminal. */
    <T> T watching(Job<T> work) throws IOException {
        try (ProgressLine line = new ProgressLine(err(), Boolean.getBoolean("chiasma.terminal"))) {
            return work.run(quiet ? Progress.silent() : Progress.of(line));
        }
    }

    /** Prints what a reader had to say, and returns what it read. */
    <T> T accept(Parsed<T> parsed) {
        report(parsed.diagnostics());
        return parsed.value();
    }

    void report(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Diagnostic.Severity.NOTE) {
                note(diagnostic.message());
            } else {
                warn(diagnostic.message());
            }
        }
    }

    void note(String message) {
        if (!quiet) {
            err().println("note: " + message);
            err().flush();
        }
    }

    void warn(String message) {
        tell("warning: " + message);
    }

    /** Prints to standard error, however quiet the command is. */
    void tell(String text) {
        err().println(text);
        err().flush();
    }

    /** Writes a file whole, or standard output if there is none. */
    void write(@Nullable Path file, AtomicFile.Content<Writer> content) throws IOException {
        if (file == null || file.toString().equals("-")) {
            content.writeTo(out());
        } else {
            AtomicFile.writeText(file, content);
        }
    }

    /** Fails before any work is done if one of these files cannot be written, or is named by another option too. */
    void checkOutputs(Stream<@Nullable Path> files) throws InputException {
        checkOutputs(files, 1);
    }

    /** The same for a file that its option holds as text, and not as a path. */
    void checkUnnamedOutput(Path file) throws InputException {
        checkOutputs(Stream.of(file), 0);
    }

    private void checkOutputs(Stream<@Nullable Path> files, int ownMentions) throws InputException {
        List<Path> named = requireNonNull(spec).options().stream()
                .flatMap(option -> paths(option.getValue()))
                .map(path -> path.toAbsolutePath().normalize())
                .toList();
        for (Path file : files.filter(Objects::nonNull).toList()) {
            AtomicFile.checkWritable(file);
            if (!AtomicFile.isStream(file)
                    && Collections.frequency(named, file.toAbsolutePath().normalize()) > ownMentions) {
                throw new InputException(
                        file.toString(),
                        0,
                        "This output is also an input, or another output.",
                        "Give it a file of its own.");
            }
        }
    }

    private static Stream<Path> paths(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return paths(map.values());
        }
        if (value instanceof Collection<?> values) {
            return values.stream().flatMap(Terminal::paths);
        }
        return value instanceof Path path ? Stream.of(path) : Stream.empty();
    }

    ParameterException wrongUsage(String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }

    private PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }
}
