package org.chiasma.project.operation;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.chiasma.align.gold.Gold;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** Adds a sample corpus with its gold. */
public record AddSample(Sample sample) implements Operation {
    /** Whether a run added a sample. */
    public static boolean made(Run run) {
        return run.settings().has("sample");
    }

    @Override
    public String kind() {
        return "corpus";
    }

    @Override
    public String title() {
        return "Adding " + sample.title();
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Corpus corpus = sample.corpus();
        draft.addCorpus(corpus, List.of());
        draft.addGold(Gold.of("Gold", sample.gold()));
        String note = String.format(
                Locale.ROOT, "%,d pairs. The text is model-written and the gold is model-labelled.", corpus.size());
        return new Outcome(sample.title(), draft.id(), List.of(), List.of(note));
    }
}
