package org.chiasma.project.evaluation;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.JsonFile;

/** The small JSON files of this package, each of which has a {@code formatVersion}. */
final class VersionedJson {
    static final int VERSION = 1;
    static final String REMEDY = "Restore the file, or remove its run from the project.";

    private VersionedJson() {}

    static void write(Path file, Record content) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", VERSION);
        new Gson().toJsonTree(content).getAsJsonObject().asMap().forEach(json::add);
        AtomicFile.writeText(file, out -> out.append(json.toString()).append('\n'));
    }

    /** The record's constructor is what checks the content. */
    static <T extends Record> T read(Path file, Class<T> type) throws InputException {
        JsonObject json = JsonFile.readObject(file, REMEDY);
        try {
            int version = requireNonNull(json.get("formatVersion")).getAsInt();
            if (version > VERSION) {
                String cause = "It has format version " + version + ", and this Chiasma reads up to " + VERSION + ".";
                throw new InputException(file.toString(), 0, cause, "Use a newer Chiasma.");
            }
            return new Gson().fromJson(json, type);
        } catch (RuntimeException damaged) {
            throw new InputException(file.toString(), 0, "A field is missing or wrong.", REMEDY);
        }
    }
}
