package org.chiasma.translate.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.Spelling;
import org.jspecify.annotations.Nullable;

/** A system on disk: a moses.ini with its files and, if Chiasma trained it, a {@link SystemRecord} beside it. */
public final class TranslationSystem {
    /** The name of the configuration in a system's folder. */
    public static final String INI = "moses.ini";

    private final Path ini;
    private final @Nullable SystemRecord record;

    private TranslationSystem(Path ini, @Nullable SystemRecord record) {
        this.ini = ini;
        this.record = record;
    }

    /** Finds a system by its folder or its configuration file. No table is read yet. */
    public static TranslationSystem at(Path path) throws InputException {
        Path ini = Files.isDirectory(path) ? path.resolve(INI) : path;
        if (!Files.exists(ini)) {
            String cause = Files.isDirectory(path)
                    ? "There is no " + INI + " in this folder."
                    : "There is no such file or folder.";
            throw new InputException(
                    path.toString(), 0, cause, "Name a folder that chiasma train has finished, or a moses.ini.");
        }
        Path record = ini.resolveSibling(SystemRecord.NAME);
        return new TranslationSystem(ini, Files.exists(record) ? SystemRecord.read(record) : null);
    }

    public Path ini() {
        return ini;
    }

    /** How it was trained; nothing for a system from elsewhere. */
    public Optional<SystemRecord> record() {
        return Optional.ofNullable(record);
    }

    public Preparation preparation() {
        return record == null ? Preparation.NONE : record.preparation();
    }

    /** Our tables escape their words. A system from elsewhere takes its input as its tables spell it, as Moses does. */
    public Spelling spelling() {
        return record == null ? Spelling.VERBATIM : Spelling.ESCAPED;
    }

    /** Reads the whole system. */
    public Parsed<Decoder> decoder(Progress progress) throws IOException {
        return Decoder.load(ini, RuleOptions.of(spelling()), progress);
    }

    /** Keeps only the rules that these sentences can use, which saves time and memory. */
    public Parsed<Decoder> decoderFor(List<List<String>> sentences, Progress progress) throws IOException {
        return Decoder.load(ini, RuleOptions.of(spelling()).onlyFor(sentences), progress);
    }
}
