package org.chiasma.translate.system;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.text.InputException;
import org.chiasma.text.VersionedJson;

/**
 * The file {@code system.json}, which marks a folder as a system that Chiasma trained, and says how.
 *
 * @param steps in the order in which they ran
 */
public record SystemRecord(int formatVersion, Preparation preparation, List<Stage> steps) {
    public static final String NAME = "system.json";

    /** The newest format that this program reads, and the one that it writes. */
    public static final int FORMAT_VERSION = 1;

    private static final VersionedJson FILE =
            new VersionedJson(FORMAT_VERSION, "Restore the file, or train the system again.");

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
        return FILE.read(file, SystemRecord.class);
    }

    public void write(Path file) throws IOException {
        FILE.write(this, file);
    }
}
