package org.chiasma.project.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.chiasma.text.InputException;
import org.chiasma.text.VersionedJson;

/** The files in a run's folder. */
public final class RunFiles {

    /** What to do about one that is missing or damaged. */
    public static final String REMEDY = "Restore the file, or remove its run from the project.";

    public static final VersionedJson JSON = new VersionedJson(1, REMEDY);

    private RunFiles() {}

    public static InputException damaged(Path file, int line, String cause) {
        return new InputException(file.toString(), line, cause, REMEDY);
    }

    /** Fails unless a file that its run always leaves is there. */
    public static void checkPresent(Path file) throws InputException {
        if (!Files.exists(file)) {
            throw damaged(file, 0, "The file is missing.");
        }
    }
}
