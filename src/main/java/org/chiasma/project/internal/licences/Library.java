package org.chiasma.project.internal.licences;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chiasma.text.InputException;

/**
 * Someone else's library, model or font that is in Chiasma's jar.
 *
 * @param notice what has to be said beyond its texts, if anything
 * @param artifacts its Maven artifacts, each as {@code group:name}
 * @param texts its licence and notice files under {@code META-INF/licences}, most of which the build gathers
 */
public record Library(
        String name,
        String version,
        String licence,
        String source,
        String notice,
        List<String> artifacts,
        List<String> texts) {

    /** In alphabetical order. */
    public static List<Library> all() throws IOException {
        return List.of(new Gson().fromJson(read("libraries.json"), Library[].class));
    }

    /** Its licence and notice files, one after another; those that its artifacts share are given once. */
    public String terms() throws IOException {
        Set<String> distinct = new LinkedHashSet<>();
        for (String text : texts) {
            distinct.add(read(text).replace("\r", "").replace("\f", "").stripTrailing());
        }
        return String.join("\n\n" + "-".repeat(78) + "\n\n", distinct) + "\n";
    }

    private static String read(String file) throws IOException {
        String resource = "/META-INF/licences/" + file;
        try (InputStream in = Library.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new InputException(resource, 0, "This build of Chiasma lacks the file.", "Build it with Maven.");
            }
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
