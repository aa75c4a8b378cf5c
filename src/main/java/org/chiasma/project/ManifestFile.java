package org.chiasma.project;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.JsonFile;

/** Reads and writes {@code project.json}. */
final class ManifestFile {
    static final String NAME = "project.json";

    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    private static final String REMEDY = "Restore the file from a backup or from version control.";

    private ManifestFile() {}

    static JsonObject settingsOf(Operation operation) {
        return GSON.toJsonTree(operation).getAsJsonObject();
    }

    static void write(Manifest manifest, Path folder) throws IOException {
        AtomicFile.writeText(folder.resolve(NAME), out -> out.write(GSON.toJson(manifest) + "\n"));
    }

    static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        if (!Files.isRegularFile(file)) {
            String cause = Files.exists(folder) ? "There is no Chiasma project here." : "There is no such folder.";
            throw new InputException(folder.toString(), 0, cause, "Choose a folder that holds a " + NAME + ".");
        }
        JsonObject json = JsonFile.readObject(file, REMEDY);
        try {
            int version =
                    requireNonNull(json.get("formatVersion"), "formatVersion").getAsInt();
            if (version > Manifest.FORMAT_VERSION) {
                String cause = "The project has format version " + version + ", and this Chiasma reads up to version "
                        + Manifest.FORMAT_VERSION + ".";
                throw new InputException(
                        file.toString(), 0, cause, "Open it with a newer Chiasma; nothing was changed.");
            }
            return GSON.fromJson(json, Manifest.class);
        } catch (RuntimeException damaged) {
            InputException refusal =
                    new InputException(file.toString(), 0, "A field is missing or has a wrong value.", REMEDY);
            refusal.initCause(damaged);
            throw refusal;
        }
    }
}
