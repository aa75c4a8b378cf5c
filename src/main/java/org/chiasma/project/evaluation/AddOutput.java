package org.chiasma.project.evaluation;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** Adds an output or a reference that has been read. Only the fields that are not transient are saved as its settings. */
final class AddOutput implements Operation {
    private final String corpus;
    private final String file;
    private final transient Translation translation;
    private final transient List<String> notes;

    AddOutput(String corpus, TranslationImport.Output output, List<String> lines, List<String> notes) {
        this.corpus = corpus;
        this.file = output.file().toString();
        this.translation = new Translation(output.name(), output.kind(), TranslationFiles.first(lines.size()), lines);
        this.notes = notes;
    }

    @Override
    public String kind() {
        return translation.kind() == Translation.Kind.SYSTEM ? "output" : "reference";
    }

    @Override
    public String title() {
        return "Importing " + translation.name();
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        translation.addTo(draft);
        String summary = (translation.kind() == Translation.Kind.SYSTEM ? "A system's output" : "A further reference")
                + ", from " + file + ".";
        return new Outcome(
                translation.name(),
                corpus,
                List.of(),
                Stream.concat(Stream.of(summary), notes.stream()).toList());
    }
}
