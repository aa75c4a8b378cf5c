package org.chiasma.project.rules;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.JsonFile;

/** The small JSON files of this package: a format version, and one value. */
final class VersionedJson {
    private static final int VERSION = 1;
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    private static final String REMEDY = "Restore the file, or remove its run from the project.";

    private VersionedJson() {}

    static void write(Object value, Path file) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", VERSION);
        GSON.toJsonTree(value).getAsJsonObject().asMap().forEach(json::add);
        AtomicFile.writeText(file, out -> out.write(GSON.toJson(json) + "\n"));
    }

    /** What {@code meaning} makes of the file's value; any failure of it counts as damage to the file. */
    static <S, T> T read(Path file, Class<S> type, Function<S, T> meaning) throws InputException {
        JsonObject json = JsonFile.readObject(file, REMEDY);
        try {
            int version = Objects.requireNonNull(json.get("formatVersion")).getAsInt();
            if (version > VERSION) {
                throw new InputException(
                        file.toString(),
                        0,
                        "The file has format version " + version + ", and this Chiasma reads up to version " + VERSION
                                + ".",
                        "Open it with a newer Chiasma; nothing was changed.");
            }
            return meaning.apply(GSON.fromJson(json, type));
        } catch (RuntimeException damaged) {
            InputException refusal =
                    new InputException(file.toString(), 0, "A field is missing or has a wrong value.", REMEDY);
            refusal.initCause(damaged);
            throw refusal;
        }
    }
}
