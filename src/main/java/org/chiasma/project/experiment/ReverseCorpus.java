package org.chiasma.project.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** Adds a corpus of the project again with its sides exchanged, for translating the other way. */
public record ReverseCorpus(String reversed) implements Operation {
    @Override
    public String kind() {
        return "corpus";
    }

    @Override
    public String title() {
        return "Exchanging source and target";
    }

    /** The same data the other way round. Reversed corpora are added unless they are there. */
    public static Experiment.Data all(Experiment.Data data, Project project, Progress progress) throws IOException {
        return new Experiment.Data(
                findOrAdd(data.corpus(), project, progress),
                data.dev().isEmpty() ? "" : findOrAdd(data.dev(), project, progress),
                findOrAdd(data.test(), project, progress),
                data.sourceParser());
    }

    private static String findOrAdd(String corpus, Project project, Progress progress) throws IOException {
        Optional<Run> known = project.manifest().corpora().stream()
                .filter(run -> Experiments.setting(run, "reversed").equals(corpus))
                .findFirst();
        return (known.isPresent() ? known.get() : project.perform(new ReverseCorpus(corpus), new Workers(1), progress))
                .id();
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Corpus corpus = project.artifacts().corpus(reversed);
        String name = project.manifest().run(reversed).map(Run::name).orElse(reversed);
        draft.addCorpus(new Corpus(corpus.target(), corpus.source()), List.of());
        RunFolder files = new RunFolder(Path.of(reversed));
        return new Outcome(
                name + ", reversed",
                draft.id(),
                List.of(
                        "convert-corpus",
                        "--source",
                        files.target().toString(),
                        "--target",
                        files.source().toString(),
                        "--output-source",
                        "source.txt",
                        "--output-target",
                        "target.txt"),
                List.of(name + " with source and target exchanged."));
    }
}
