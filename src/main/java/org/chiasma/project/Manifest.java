package org.chiasma.project;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/** What {@code project.json} holds: the project's name and its runs, oldest first. */
public record Manifest(int formatVersion, String name, List<Run> runs) {
    /** The newest format that this program reads, and the one that it writes. */
    public static final int FORMAT_VERSION = 1;

    public Manifest {
        requireNonNull(name, "name");
        runs = List.copyOf(runs);
    }

    /** The runs that added a corpus. */
    public List<Run> corpora() {
        return runs.stream().filter(Run::addsCorpus).toList();
    }

    /** The layers of a corpus, oldest first. */
    public List<LayerEntry> layers(String corpus) {
        return runs.stream()
                .filter(run -> run.corpus().equals(corpus))
                .flatMap(run -> run.layers().stream())
                .toList();
    }

    public Optional<Run> run(String id) {
        return runs.stream().filter(run -> run.id().equals(id)).findFirst();
    }

    Manifest with(List<Run> changed) {
        return new Manifest(FORMAT_VERSION, name, changed);
    }
}
