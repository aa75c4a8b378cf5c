package org.chiasma.metrics.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.References;
import org.chiasma.metrics.Scores;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;

/** References and the hypotheses of some systems, all with the same number of lines. */
public record TestSet(List<SentenceFile> referenceFiles, List<SentenceFile> systems) {
    public TestSet {
        referenceFiles = List.copyOf(referenceFiles);
        systems = List.copyOf(systems);
    }

    /** Reads at least one file of references. The encoding is detected for each file if its name is empty. */
    public static Parsed<TestSet> read(List<Path> references, List<Path> hypotheses, String encoding)
            throws InputException {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<SentenceFile> files = new ArrayList<>();
        for (Path file : Stream.concat(references.stream(), hypotheses.stream()).toList()) {
            files.add(keep(SentenceFile.read(file, encoding), diagnostics));
        }
        SentenceFile first = files.get(0);
        if (first.lines().stream().allMatch(String::isBlank)) {
            throw new InputException(first.name(), 0, "The file has no data.", "Choose a file with sentences.");
        }
        SentenceFile shortest = Collections.min(
                files, Comparator.comparingInt(file -> file.lines().size()));
        first = keep(first.fitTo(shortest), diagnostics);
        files.set(0, first);
        for (int index = 0; index < files.size(); index++) {
            SentenceFile file = keep(files.get(index).fitTo(first), diagnostics);
            files.set(index, file);
            file.blanks(
                            index < references.size()
                                    ? "An empty reference matches nothing."
                                    : "An empty hypothesis matches nothing, and still counts.")
                    .ifPresent(diagnostics::add);
        }
        return new Parsed<>(
                new TestSet(files.subList(0, references.size()), files.subList(references.size(), files.size())),
                diagnostics);
    }

    public References references() {
        return References.ofFiles(
                referenceFiles.stream().map(SentenceFile::lines).toList());
    }

    /** Each system's scores, in the order of {@link #systems}. */
    public List<Scores> score(Metric metric, Workers workers, Progress progress) {
        return Scores.ofSystems(
                metric, references(), systems.stream().map(SentenceFile::lines).toList(), workers, progress);
    }

    private static <T> T keep(Parsed<T> parsed, List<Diagnostic> diagnostics) {
        diagnostics.addAll(parsed.diagnostics());
        return parsed.value();
    }
}
