package org.chiasma.project;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiasma.text.InputException;
import org.chiasma.text.VersionedJson;

/** Reads and writes {@code project.json}. */
final class ManifestFile {
    static final String NAME = "project.json";

    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    private static final VersionedJson FILE =
            new VersionedJson(Manifest.FORMAT_VERSION, "Restore the file from a backup or from version control.");

    private ManifestFile() {}

    static JsonObject settingsOf(Operation operation) {
        return GSON.toJsonTree(operation).getAsJsonObject();
    }

    static void write(Manifest manifest, Path folder) throws IOException {
        FILE.write(manifest, folder.resolve(NAME));
    }

    static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        if (!Files.isRegularFile(file)) {
            String cause = Files.exists(folder) ? "There is no Chiasma project here." : "There is no such folder.";
            throw new InputException(folder.toString(), 0, cause, "Choose a folder that holds a " + NAME + ".");
        }
        return FILE.read(file, Manifest.class);
    }
}
