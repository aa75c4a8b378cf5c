package org.chiasma.project.training;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Folders;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.system.SystemRecord;
import org.chiasma.translate.system.TranslationSystem;

/** Puts the files of finished steps together as a system that stands without them. */
final class SystemFolder {
    /** The files that only some systems have, which an earlier system in the same folder must not leave behind. */
    private static final Pattern OPTIONAL = Pattern.compile(String.join(
            "|",
            "(phrase|rule|reordering)-table(-[0-9]+)?",
            "glue-grammar",
            "train(-[0-9]+)?\\.links",
            "(word-order|phrase-boundaries|maxent)[-a-z]*\\.model",
            "postorder\\..+",
            "round-[0-9]+\\.ini"));

    private final Map<String, Path> files = new TreeMap<>();
    private final Map<String, Path> copies = new TreeMap<>();

    /** Refuses a folder in which files that are not a system's could be overwritten. */
    static void check(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.exists(folder.resolve(SystemRecord.NAME)) && !hasOnlySteps(folder)) {
            throw new InputException(
                    folder.toString(),
                    0,
                    "There is something here that is not a system of Chiasma's.",
                    "Choose a new or an empty folder.");
        }
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(folder.toString(), 0, "Writing here is not permitted.", "Choose another place.");
        }
    }

    /** What a run leaves that was stopped before its system was written. */
    private static boolean hasOnlySteps(Path folder) throws IOException {
        for (Path entry : StepStore.entries(folder)) {
            if (!StepStore.isAt(entry) && !AtomicFile.isLeftover(entry)) {
                return false;
            }
        }
        return Files.isDirectory(folder);
    }

    void add(String name, Path file) {
        files.put(name, file);
    }

    /** Adds a user's file, which may be changed in place later, and so is never linked to. */
    void addCopy(String name, Path file) {
        copies.put(name, file);
    }

    /** The configuration goes first and comes back last, so a folder that has one is never a mixture of two systems. */
    void write(Path folder, SystemFile configuration, SystemRecord record) throws IOException {
        Files.createDirectories(folder);
        Files.deleteIfExists(folder.resolve(TranslationSystem.INI));
        record.write(folder.resolve(SystemRecord.NAME));
        for (Path old : StepStore.entries(folder)) {
            if (OPTIONAL.matcher(String.valueOf(old.getFileName())).matches()) {
                Folders.delete(old);
            }
        }
        for (Map.Entry<String, Path> file : files.entrySet()) {
            share(file.getValue(), folder.resolve(file.getKey()));
        }
        for (Map.Entry<String, Path> file : copies.entrySet()) {
            AtomicFile.writeBytes(folder.resolve(file.getKey()), out -> Files.copy(file.getValue(), out));
        }
        if (configuration.kind() != DecoderKind.PHRASE) {
            AtomicFile.writeText(folder.resolve(Configuration.GLUE), out -> out.write(SystemFile.GLUE_GRAMMAR));
        }
        AtomicFile.writeText(folder.resolve(TranslationSystem.INI), configuration::write);
    }

    /** A hard link takes no room; where there can be none, the file is copied. */
    private static void share(Path file, Path place) throws IOException {
        Files.deleteIfExists(place);
        try {
            Files.createLink(place, file);
        } catch (FileSystemException | UnsupportedOperationException noLinks) {
            AtomicFile.writeBytes(place, out -> Files.copy(file, out));
        }
    }
}
