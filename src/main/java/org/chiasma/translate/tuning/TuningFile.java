package org.chiasma.translate.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.chiasma.text.InputException;
import org.chiasma.text.VersionedJson;

/** Saves a {@link TuningResult} as JSON, so that its curve and frontier can be shown later. */
public final class TuningFile {
    /** Its name in the folder of a tuned system. */
    public static final String NAME = "tuning.json";

    private static final VersionedJson FILE = new VersionedJson("version", 1, "Tune the system again.");

    private record Saved(TuningResult tuning) {}

    private TuningFile() {}

    public static void write(TuningResult result, Path file) throws IOException {
        FILE.write(new Saved(result), file);
    }

    public static TuningResult read(Path file) throws InputException {
        return FILE.read(file, Saved.class, saved -> Objects.requireNonNull(saved.tuning()));
    }
}
