package org.chiasma.project.experiment;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.internal.Wording;

/** Adds a corpus that has been read already. Only its name and origin are saved as the settings. */
public final class AddCorpus implements Operation {
    private final String name;
    private final String origin;
    private final transient Corpus corpus;

    /** The origin names the files that it was read from. */
    public AddCorpus(String name, String origin, Corpus corpus) {
        this.name = name;
        this.origin = origin;
        this.corpus = corpus;
    }

    @Override
    public String kind() {
        return "corpus";
    }

    @Override
    public String title() {
        return "Importing " + name;
    }

    /** Whether both add the same words. */
    public boolean sameText(AddCorpus other) {
        return adds(other.corpus);
    }

    /** The id of the project's corpus with the same words, which is added unless it is there. */
    public String findOrAdd(Project project, Progress progress) throws IOException {
        for (Run run : project.manifest().corpora()) {
            if (adds(project.artifacts().corpus(run.id()))) {
                return run.id();
            }
        }
        return project.perform(this, new Workers(1), progress).id();
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        draft.addCorpus(corpus, List.of());
        return new Outcome(
                name, draft.id(), List.of(), List.of(Wording.count(corpus.size(), "pair") + ", from " + origin + "."));
    }

    private boolean adds(Corpus text) {
        return text.size() == corpus.size()
                && IntStream.range(0, text.size())
                        .allMatch(pair -> text.pair(pair).equals(corpus.pair(pair)));
    }
}
