package org.chiasma.translate.system;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.JsonFile;

/**
 * The file {@code system.json}, which marks a folder as a system that Chiasma trained, and says how.
 *
 * @param steps in the order in which they ran
 */
public record SystemRecord(int formatVersion, Preparation preparation, List<Stage> steps) {
    public static final String NAME = "system.json";

    /** The newest format that this program reads, and the one that it writes. */
    public static final int FORMAT_VERSION = 1;

    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    private static final String REMEDY = "Restore the file, or train the system again.";

    /**
     * One step of training.
     *
     * @param id its kind and a digest of its settings, among which are the ids or digests of its inputs
     * @param seconds how long it took when it was made, which may have been for another system
     */
    public record Stage(String id, JsonObject settings, double seconds, List<String> notes) {
        public Stage {
            requireNonNull(id, "id");
            requireNonNull(settings, "settings");
            notes = List.copyOf(notes);
        }
    }

    public SystemRecord {
        requireNonNull(preparation, "preparation");
        steps = List.copyOf(steps);
    }

    public static SystemRecord read(Path file) throws InputException {
        JsonObject json = JsonFile.readObject(file, REMEDY);
        try {
            int version = requireNonNull(json.get("formatVersion")).getAsInt();
            if (version > FORMAT_VERSION) {
                String cause = "The system has format version " + version + ", and this Chiasma reads up to version "
                        + FORMAT_VERSION + ".";
                throw new InputException(file.toString(), 0, cause, "Use a newer Chiasma.");
            }
            return GSON.fromJson(json, SystemRecord.class);
        } catch (RuntimeException damaged) {
            throw new InputException(file.toString(), 0, "A field is missing or has a wrong value.", REMEDY);
        }
    }

    public void write(Path file) throws IOException {
        AtomicFile.writeText(file, out -> out.write(GSON.toJson(this) + "\n"));
    }
}
