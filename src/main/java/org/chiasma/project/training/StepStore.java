package org.chiasma.project.training;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.JsonFile;
import org.chiasma.text.internal.Folders;
import org.chiasma.translate.system.SystemRecord;

/**
 * A folder of finished steps. A step's folder is named after all that went into it and appears whole or not at all, so
 * any run that needs the same step finds it there. The store can be deleted at any time between runs.
 */
public final class StepStore {
    /** Raised when a step would give another result than before, so that old ones are made again. */
    private static final int METHODS = 1;

    private static final String RECORD = "step.json";
    private static final Pattern STEP = Pattern.compile("[a-z]+-[0-9a-f]{16}");
    private static final Pattern DRAFT = Pattern.compile("\\.draft-([0-9]{1,18})-.*");
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    /** A finished step. */
    record Done(SystemRecord.Stage stage, Path folder, boolean reused) {
        String id() {
            return stage.id();
        }

        Path file(String name) {
            return folder.resolve(name);
        }
    }

    /** The work of a step, which leaves its files in a folder and returns its notes. */
    @FunctionalInterface
    interface Work {
        List<String> into(Path folder) throws IOException;
    }

    private interface Measure {
        long of(Path file) throws IOException;
    }

    private final Path folder;

    /** The folder is made when the first step is. */
    public StepStore(Path folder) {
        this.folder = folder;
    }

    /** Whether a path is a folder with nothing but steps, finished or not. */
    static boolean isAt(Path path) throws IOException {
        return Files.isDirectory(path)
                && entries(path).stream()
                        .map(entry -> String.valueOf(entry.getFileName()))
                        .allMatch(name -> STEP.matcher(name).matches()
                                || DRAFT.matcher(name).matches());
    }

    /** Deletes every step but those with these ids. No training may be using the store. */
    public void keepOnly(Set<String> ids) throws IOException {
        for (Path entry : entries(folder)) {
            String name = String.valueOf(entry.getFileName());
            if (STEP.matcher(name).matches() && !ids.contains(name)) {
                Folders.delete(entry);
            }
        }
        sweep();
    }

    /** Finds the step of this kind with these settings, or does it. */
    Done step(String kind, Map<String, ?> settings, Work work) throws IOException {
        JsonObject json = GSON.toJsonTree(new TreeMap<>(settings)).getAsJsonObject();
        String id = kind + "-" + Digests.of(METHODS + json.toString());
        Path own = folder.resolve(id);
        Optional<SystemRecord.Stage> known = finished(own);
        if (known.isPresent()) {
            return new Done(known.get(), own, true);
        }
        Files.createDirectories(folder);
        sweep();
        Path draft = Files.createDirectory(
                folder.resolve(".draft-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID()));
        try {
            long started = System.nanoTime();
            List<String> notes = work.into(draft);
            SystemRecord.Stage stage = new SystemRecord.Stage(
                    id, json, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started) / 1000.0, notes);
            JsonObject record = GSON.toJsonTree(stage).getAsJsonObject();
            record.add("bytes", each(draft, Files::size));
            record.add("checksums", each(draft, StepStore::checksum));
            AtomicFile.writeText(draft.resolve(RECORD), out -> out.write(GSON.toJson(record) + "\n"));
            if (finished(own).isEmpty()) {
                Folders.delete(own);
                Files.move(draft, own, StandardCopyOption.ATOMIC_MOVE);
            }
            return new Done(stage, own, false);
        } finally {
            Folders.delete(draft);
        }
    }

    /** A step whose record is damaged, or whose files are not as they were left, counts as not done. */
    private static Optional<SystemRecord.Stage> finished(Path step) throws IOException {
        try {
            JsonObject record = JsonFile.readObject(step.resolve(RECORD), "");
            // A system's files are hard links to these, so damage to it is damage to its steps.
            boolean intact = each(step, Files::size).equals(record.get("bytes"))
                    && (!record.has("checksums")
                            || each(step, StepStore::checksum).equals(record.get("checksums")));
            return intact ? Optional.of(GSON.fromJson(record, SystemRecord.Stage.class)) : Optional.empty();
        } catch (InputException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private static JsonObject each(Path step, Measure measure) throws IOException {
        JsonObject values = new JsonObject();
        for (Path file : entries(step)) {
            if (!file.endsWith(RECORD)) {
                values.addProperty(String.valueOf(file.getFileName()), measure.of(file));
            }
        }
        return values;
    }

    private static long checksum(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }

    /** Deletes what processes that were killed left half made. */
    private void sweep() throws IOException {
        for (Path entry : entries(folder)) {
            Matcher draft = DRAFT.matcher(String.valueOf(entry.getFileName()));
            if (draft.matches()
                    && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
                Folders.delete(entry);
            }
        }
    }

    static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
