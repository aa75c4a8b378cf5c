package org.chiasma.text;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * A kind of saved JSON file: one object, which has a format version beside the fields of a record. The record's
 * constructor is what checks them.
 *
 * @param field the name under which the version stands
 * @param version the newest that this program reads, and the one that it writes
 * @param remedy what to do about a file that is missing or damaged
 */
public record VersionedJson(String field, int version, String remedy) {

    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    public VersionedJson(int version, String remedy) {
        this("formatVersion", version, remedy);
    }

    public void write(Record content, Path file) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty(field, version);
        GSON.toJsonTree(content).getAsJsonObject().asMap().forEach(json::add);
        AtomicFile.writeText(file, out -> out.write(GSON.toJson(json) + "\n"));
    }

    public <T extends Record> T read(Path file, Class<T> type) throws InputException {
        return read(file, type, content -> content);
    }

    /** What {@code meaning} makes of the file's content; any failure of it counts as damage to the file. */
    public <S extends Record, T> T read(Path file, Class<S> type, Function<S, T> meaning) throws InputException {
        JsonObject json = JsonFile.readObject(file, remedy);
        try {
            int found = requireNonNull(json.get(field), field).getAsInt();
            if (found > version) {
                throw new InputException(
                        file.toString(),
                        0,
                        "The file has format version " + found + ", and this Chiasma reads up to version " + version
                                + ".",
                        "Open it with a newer Chiasma; nothing was changed.");
            }
            return meaning.apply(GSON.fromJson(json, type));
        } catch (RuntimeException damaged) {
            InputException refusal = new InputException(
                    file.toString(), 0, "The file is damaged. A field is missing or has a wrong value.", remedy);
            refusal.initCause(damaged);
            throw refusal;
        }
    }
}
