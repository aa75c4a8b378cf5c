package org.chiasma.translate.tuning;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.JsonFile;

/** Saves a {@link TuningResult} as JSON, so that its curve and frontier can be shown later. */
public final class TuningFile {
    /** Its name in the folder of a tuned system. */
    public static final String NAME = "tuning.json";

    private static final int VERSION = 1;
    private static final String REMEDY = "Tune the system again.";
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private TuningFile() {}

    public static void write(TuningResult result, Path file) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.add("tuning", GSON.toJsonTree(result));
        AtomicFile.writeText(file, out -> out.write(GSON.toJson(json) + "\n"));
    }

    public static TuningResult read(Path file) throws InputException {
        JsonObject json = JsonFile.readObject(file, REMEDY);
        try {
            int version = json.get("version").getAsInt();
            if (version > VERSION) {
                throw new InputException(
                        file.toString(),
                        0,
                        "This record of tuning has format version " + version + ", and this Chiasma reads up to "
                                + VERSION + ".",
                        "Open it with a newer Chiasma.");
            }
            return Objects.requireNonNull(GSON.fromJson(json.get("tuning"), TuningResult.class));
        } catch (RuntimeException malformed) {
            throw new InputException(file.toString(), 0, "This is not a record of tuning, or it is damaged.", REMEDY);
        }
    }
}
