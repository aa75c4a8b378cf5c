package org.chiasma.project.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.metrics.io.SentenceFile;
import org.chiasma.metrics.io.TestSet;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Files of translations to bring into a project, each as a run of its own: all of them, or none.
 *
 * @param encoding detected for each file if empty
 */
public record TranslationImport(Destination destination, List<Output> outputs, String encoding) {
    /** The corpus that the files translate. */
    public sealed interface Destination {}

    /** A corpus of the project, whose target side is the reference. */
    public record Existing(String corpus) implements Destination {}

    /** A corpus to be made. Without a source, its source sides are empty. */
    public record NewTestSet(String name, @Nullable Path source, Path reference) implements Destination {}

    /** A system's output or a further reference. */
    public record Output(String name, Translation.Kind kind, Path file) {}

    /** The files, all of one length. The diagnostics are those of all of them. */
    private record Read(
            List<String> sources, List<String> reference, List<SentenceFile> outputs, List<Diagnostic> diagnostics) {}

    public TranslationImport {
        outputs = List.copyOf(outputs);
    }

    /** What the import would say, beginning with what it found; fails as the import would. */
    public List<Diagnostic> preview(Project project) throws IOException {
        Read read = read(project);
        long systems = outputs.stream()
                .filter(output -> output.kind() == Translation.Kind.SYSTEM)
                .count();
        String found = Wording.count(systems, "system") + " with "
                + Wording.count(read.reference().size(), "line") + (systems == 1 ? "." : " each.")
                + " The first reference begins "
                + Wording.quote(read.reference().get(0)) + ".";
        return Stream.concat(Stream.of(Diagnostic.note("", 0, found, "")), read.diagnostics().stream())
                .toList();
    }

    /** Returns the runs that it added, a new test set's first. */
    public List<Run> perform(Project project, Workers workers, Progress progress) throws IOException {
        progress.part("Reading", 0, 0).report(0);
        Read read = read(project);
        List<Run> added = new ArrayList<>();
        try {
            if (destination instanceof NewTestSet set) {
                added.add(project.perform(
                        new AddTestSet(set, corpusOf(read), notesOn(set.reference(), read)),
                        workers,
                        progress.part(0, 0.2)));
            }
            String corpus = destination instanceof Existing existing
                    ? existing.corpus()
                    : added.get(0).id();
            for (int index = 0; index < outputs.size(); index++) {
                Output output = outputs.get(index);
                added.add(project.perform(
                        new AddOutput(corpus, output, read.outputs().get(index).lines(), notesOn(output.file(), read)),
                        workers,
                        progress.part(output.name(), 0.2, 0.2 + 0.8 * (index + 1) / outputs.size())));
            }
            return added;
        } catch (IOException | RuntimeException failure) {
            for (Run run : added) {
                project.remove(run.id());
            }
            throw failure;
        }
    }

    private Read read(Project project) throws IOException {
        if (destination instanceof NewTestSet set) {
            Parsed<TestSet> files = TestSet.read(
                    List.of(set.reference()), outputs.stream().map(Output::file).toList(), encoding);
            SentenceFile reference = files.value().referenceFiles().get(0);
            List<Diagnostic> diagnostics = new ArrayList<>(files.diagnostics());
            SentenceFile source = set.source() == null
                    ? new SentenceFile("", Collections.nCopies(reference.lines().size(), ""))
                    : fitted(set.source(), reference, diagnostics);
            checkLengths(source);
            checkLengths(reference);
            return new Read(source.lines(), reference.lines(), files.value().systems(), diagnostics);
        }
        String id = ((Existing) destination).corpus();
        Corpus corpus = project.artifacts().corpus(id);
        SentenceFile reference = new SentenceFile(
                "the corpus " + project.manifest().run(id).map(Run::name).orElse(id),
                CorpusTranslations.lines(corpus.target(), IntStream.range(0, corpus.size())));
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<SentenceFile> files = new ArrayList<>();
        for (Output output : outputs) {
            files.add(fitted(output.file(), reference, diagnostics));
        }
        return new Read(List.of(), reference.lines(), files, diagnostics);
    }

    private SentenceFile fitted(Path file, SentenceFile reference, List<Diagnostic> diagnostics) throws InputException {
        Parsed<SentenceFile> read = SentenceFile.read(file, encoding);
        Parsed<SentenceFile> fitted = read.value().fitTo(reference);
        diagnostics.addAll(read.diagnostics());
        diagnostics.addAll(fitted.diagnostics());
        return fitted.value();
    }

    private static void checkLengths(SentenceFile file) throws InputException {
        for (int line = 0; line < file.lines().size(); line++) {
            if (Tokenization.SPACES.split(file.lines().get(line)).size() > Corpus.MAX_TOKENS) {
                throw new InputException(
                        file.name(),
                        line + 1,
                        "This line is longer than the limit of " + Wording.count(Corpus.MAX_TOKENS, "word") + ".",
                        "Give the file one sentence a line.");
            }
        }
    }

    private static Corpus corpusOf(Read read) {
        return Corpus.of(IntStream.range(0, read.reference().size())
                .mapToObj(line -> new SentencePair(
                        Tokenization.SPACES.split(read.sources().get(line)),
                        Tokenization.SPACES.split(read.reference().get(line))))
                .toList());
    }

    private static List<String> notesOn(Path file, Read read) {
        return read.diagnostics().stream()
                .filter(diagnostic -> diagnostic.file().equals(file.toString()))
                .map(Diagnostic::message)
                .toList();
    }
}
