package org.chiasma.project;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJson;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Folders;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * An open project. A run writes into a draft folder and enters {@code project.json} last, so one that is cancelled,
 * fails or is killed leaves the project as it was. Safe to use from several threads.
 */
public final class Project implements Closeable {
    private final Path folder;
    private final @Nullable ProjectLock lock;
    private final AtomicInteger lastNumber;
    private volatile Manifest manifest;
    private volatile boolean closed;

    private Project(Path folder, Manifest manifest, @Nullable ProjectLock lock) {
        this.folder = folder;
        this.manifest = manifest;
        this.lock = lock;
        this.lastNumber = new AtomicInteger(
                manifest.runs().stream().mapToInt(Run::number).max().orElse(0));
    }

    /** The absolute path, or its folder if it names a {@code project.json}. */
    public static Path folderOf(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return absolute.endsWith(ManifestFile.NAME) ? requireNonNull(absolute.getParent()) : absolute;
    }

    public static boolean existsAt(Path folder) {
        return Files.isRegularFile(folder.resolve(ManifestFile.NAME));
    }

    /** Makes an empty project in a folder that is new or empty. */
    public static Project create(Path folder, String name) throws IOException {
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new InputException(
                    folder.toString(), 0, "There is something here already.", "Choose a new or an empty folder.");
        }
        Files.createDirectories(folder);
        ManifestFile.write(new Manifest(Manifest.FORMAT_VERSION, name, List.of()), folder);
        return open(folder);
    }

    /** Makes a project and runs its first operation. If that fails or is cancelled, no project is left behind. */
    public static Project create(Path folder, String name, Operation first, Workers workers, Progress progress)
            throws IOException {
        boolean existed = Files.exists(folder);
        Project project = create(folder, name);
        try {
            project.perform(first, workers, progress);
            return project;
        } finally {
            if (project.manifest.runs().isEmpty()) {
                project.close();
                Files.delete(folder.resolve(ManifestFile.NAME));
                Files.deleteIfExists(folder.resolve(ProjectLock.NAME));
                if (!existed) {
                    Files.delete(folder);
                }
            }
        }
    }

    /** Opens a project by its folder or its {@code project.json}; read-only if it is open elsewhere. */
    public static Project open(Path path) throws IOException {
        Path folder = folderOf(path);
        Manifest manifest = ManifestFile.read(folder);
        ProjectLock lock = ProjectLock.tryAcquire(folder);
        if (lock == null) {
            return new Project(folder, manifest, null);
        }
        try {
            sweep(folder);
            return new Project(folder, ManifestFile.read(folder), lock);
        } catch (IOException failure) {
            lock.close();
            throw failure;
        }
    }

    public Path folder() {
        return folder;
    }

    public boolean isReadOnly() {
        return lock == null;
    }

    public boolean isClosed() {
        return closed;
    }

    /** The project as it is now. */
    public Manifest manifest() {
        return manifest;
    }

    /** Reads what the runs have made. */
    public Artifacts artifacts() {
        return new Artifacts(folder);
    }

    /** Runs an operation and records it. */
    public Run perform(Operation operation, Workers workers, Progress progress) throws IOException {
        checkWritable();
        Instant started = Instant.now();
        Map<String, List<Double>> curves = new LinkedHashMap<>();
        Progress recorded = progress.recording((series, value) -> {
            synchronized (curves) {
                if (Double.isFinite(value)) {
                    curves.computeIfAbsent(series, key -> new ArrayList<>()).add(value);
                }
            }
        });
        Draft draft = new Draft(folder, freshId(operation.kind()));
        try {
            Operation.Outcome outcome = operation.run(this, draft, workers, recorded);
            progress.report(1);
            double seconds = Duration.between(started, Instant.now()).toMillis() / 1000.0;
            synchronized (this) {
                Run run = new Run(
                        draft.id(),
                        outcome.name(),
                        outcome.corpus(),
                        ManifestFile.settingsOf(operation),
                        outcome.command(),
                        started.truncatedTo(ChronoUnit.SECONDS).toString(),
                        seconds,
                        outcome.notes(),
                        curves,
                        uniquelyNamed(draft.layers(), outcome.corpus()));
                enter(run, draft);
                return run;
            }
        } finally {
            Folders.delete(draft.folder().path());
        }
    }

    /** Replaces a gold layer's file. */
    public void save(LayerEntry layer, Gold gold) throws IOException {
        checkWritable();
        AtomicFile.writeText(
                artifacts().folderOf(layer.run()).gold(layer.file()), out -> GoldJson.write(gold, null, out));
    }

    /** Deletes a run with its files and, if it added a corpus, every run on that corpus. */
    public synchronized void remove(String id) throws IOException {
        checkWritable();
        Predicate<Run> goes = run -> run.id().equals(id) || run.corpus().equals(id);
        List<Run> removed = manifest.runs().stream().filter(goes).toList();
        commit(manifest.runs().stream().filter(goes.negate()).toList());
        for (Run run : removed) {
            Folders.delete(artifacts().folderOf(run.id()).path());
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (lock != null) {
            lock.close();
        }
    }

    private void enter(Run run, Draft draft) throws IOException {
        checkWritable();
        if (!run.addsCorpus() && manifest.run(run.corpus()).isEmpty()) {
            throw new InputException(folder.toString(), 0, "The corpus was removed meanwhile.", "Import it again.");
        }
        RunFolder own = artifacts().folderOf(run.id());
        Files.move(draft.folder().path(), own.path(), StandardCopyOption.ATOMIC_MOVE);
        try {
            commit(Stream.concat(manifest.runs().stream(), Stream.of(run)).toList());
        } catch (IOException failure) {
            Folders.delete(own.path());
            throw failure;
        }
    }

    private void commit(List<Run> runs) throws IOException {
        Manifest changed = manifest.with(runs);
        ManifestFile.write(changed, folder);
        manifest = changed;
    }

    private List<LayerEntry> uniquelyNamed(List<LayerEntry> layers, String corpus) {
        Set<String> taken =
                manifest.layers(corpus).stream().map(LayerEntry::name).collect(Collectors.toCollection(HashSet::new));
        List<LayerEntry> named = new ArrayList<>();
        for (LayerEntry layer : layers) {
            named.add(layer.named(Wording.numbered(layer.name(), taken::add)));
        }
        return named;
    }

    private String freshId(String kind) {
        String id;
        do {
            id = kind + "-" + lastNumber.incrementAndGet();
        } while (Files.exists(folder.resolve(id)));
        return id;
    }

    private void checkWritable() throws InputException {
        if (closed) {
            throw new InputException(folder.toString(), 0, "The project has been closed.", "Open it again.");
        }
        if (lock == null) {
            throw new InputException(
                    folder.toString(),
                    0,
                    "The project is read-only: it is open elsewhere, or its folder cannot be written to.",
                    "Close the other window and open it again.");
        }
    }

    /** Deletes what a killed process left half written. */
    private static void sweep(Path folder) throws IOException {
        List<Path> leftovers;
        try (Stream<Path> files = Files.walk(folder, 2)) {
            leftovers = files.filter(file -> AtomicFile.isLeftover(file)
                            || (folder.equals(file.getParent())
                                    && String.valueOf(file.getFileName()).startsWith(Draft.PREFIX)))
                    .toList();
        }
        for (Path leftover : leftovers) {
            Folders.delete(leftover);
        }
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.findAny().isEmpty();
        }
    }
}
