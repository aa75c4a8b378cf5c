package org.chiasma.project.internal.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Folders;

/** The folder of one set, with its files, its terms, and the project or parser that is made of them. */
public record DataFolder(DataSet set, Path path) {
    private static final String DRAFT = ".draft-";

    /** Something unfinished that is younger may belong to another process. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    /** The set's place under a home folder. */
    public static DataFolder of(DataSet set, Path home) {
        return new DataFolder(
                set, home.resolve("Data").resolve(set.id()).toAbsolutePath().normalize());
    }

    /** The folders of those treebanks of the catalogue whose parsers are ready. */
    public static List<DataFolder> parsers(Path home) {
        return DataSet.catalogue().stream()
                .filter(DataSet::makesParser)
                .map(set -> of(set, home))
                .filter(DataFolder::isReady)
                .toList();
    }

    /** The parser's model or the project's folder, whether or not it is there yet. */
    public Path result() {
        return path.resolve(set.makesParser() ? set.id() + ".model" : "project");
    }

    public boolean isReady() {
        return set.makesParser() ? Files.isRegularFile(result()) : Project.existsAt(result());
    }

    /** A sentence on how well the parser does; empty if there is none. */
    public String score() {
        try {
            return isReady() ? Files.readString(scoreFile()).strip() : "";
        } catch (IOException none) {
            return "";
        }
    }

    /** Fetches the files that are missing or wrong, and nothing else. */
    public void fetch(Downloader downloader, Progress progress) throws IOException {
        Files.createDirectories(path);
        sweep();
        downloader.fetch(set.files(), path, progress);
        AtomicFile.writeText(
                path.resolve("TERMS.txt"),
                out -> out.write(set.title() + "\n" + String.join("\n", set.terms()) + "\n"));
    }

    /** Fetches the files and makes the project or the parser. One that is there already is left as it is. */
    public void get(Downloader downloader, Workers workers, Progress progress) throws IOException {
        if (isReady()) {
            return;
        }
        if (Files.exists(result())) {
            throw new InputException(
                    result().toString(), 0, "This is in the way of the " + set.makes() + ".", "Move it or delete it.");
        }
        double fetched = set.makesParser() ? 0.1 : 0.6;
        fetch(downloader, progress.part(0, fetched));
        List<Path> files =
                set.files().stream().map(file -> path.resolve(file.name())).toList();
        if (set.makesParser()) {
            TreebankParser made = TreebankParser.train(set, files, workers, progress.part(fetched, 1));
            AtomicFile.writeText(scoreFile(), out -> out.write(made.score() + "\n"));
            made.parser().write(result());
        } else {
            makeProject(files, workers, progress.part(fetched, 1));
        }
    }

    private void makeProject(List<Path> files, Workers workers, Progress progress) throws IOException {
        Path draft = path.resolve(DRAFT + UUID.randomUUID());
        try {
            try (Project project = Project.create(draft, set.title())) {
                new CorpusImport(set, files, project, workers).run(progress);
            }
            if (!isReady()) {
                Files.move(draft, result(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Folders.delete(draft);
        }
    }

    private Path scoreFile() {
        return path.resolve("score.txt");
    }

    /** Deletes what a killed process left. */
    private void sweep() throws IOException {
        List<Path> unfinished;
        try (Stream<Path> files = Files.list(path)) {
            unfinished = files.filter(file -> AtomicFile.isLeftover(file)
                            || String.valueOf(file.getFileName()).startsWith(DRAFT))
                    .toList();
        }
        long before = Instant.now().minus(ABANDONED).toEpochMilli();
        for (Path file : unfinished) {
            if (file.toFile().lastModified() < before) {
                Folders.delete(file);
            }
        }
    }
}
