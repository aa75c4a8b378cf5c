package org.chiasma.project.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.project.RunFolder;
import org.chiasma.text.Diagnostic;

/** Parts of the command lines that repeat operations from a project's folder. */
final class Commands {
    private Commands() {}

    /** A command that takes a corpus of the project. */
    static List<String> onCorpus(String command, String corpus) {
        RunFolder folder = relative(corpus);
        return new ArrayList<>(List.of(
                command,
                "--source",
                folder.source().toString(),
                "--target",
                folder.target().toString()));
    }

    static RunFolder relative(String run) {
        return new RunFolder(Path.of(run));
    }

    /** Adds an option unless it has its default value. */
    static void add(List<String> command, String option, String value, String standard) {
        if (!value.equals(standard)) {
            command.addAll(List.of(option, value));
        }
    }

    static void add(List<String> command, String option, Enum<?> value, Enum<?> standard) {
        add(command, option, OptionWords.of(value), OptionWords.of(standard));
    }

    static List<String> messages(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::message).toList();
    }
}
