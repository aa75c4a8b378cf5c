package org.chiasma.project.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.internal.Wording;

/** Adds a test set that has been read. Only the fields that are not transient are saved as its settings. */
final class AddTestSet implements Operation {
    private final String name;
    private final List<String> files;
    private final transient Corpus corpus;
    private final transient List<String> notes;

    AddTestSet(TranslationImport.NewTestSet set, Corpus corpus, List<String> notes) {
        this.name = set.name();
        this.files = Stream.concat(Stream.ofNullable(set.source()), Stream.of(set.reference()))
                .map(Path::toString)
                .toList();
        this.corpus = corpus;
        this.notes = notes;
    }

    @Override
    public String kind() {
        return "corpus";
    }

    @Override
    public String title() {
        return "Importing " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        draft.addCorpus(corpus, List.of());
        String summary = "A test set of " + Wording.count(corpus.size(), "sentence") + ", from "
                + String.join(" and ", files) + ".";
        return new Outcome(
                name,
                draft.id(),
                List.of(),
                Stream.concat(Stream.of(summary), notes.stream()).toList());
    }
}
