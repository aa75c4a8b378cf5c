package org.chiasma.project.syntax;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.VersionedJson;

/** The corrections to one source of parses, as JSON. The parses themselves are never rewritten. */
final class CorrectionsFile {
    private static final int FORMAT_VERSION = 1;
    private static final String REMEDY = "Restore the file, or move it away to do without the corrections.";
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private record Saved(List<Correction> sentences) {}

    private CorrectionsFile() {}

    /** The corrections by pair; none if there is no file. */
    static SortedMap<Integer, Correction> read(Path file, Sentences sentences) throws InputException {
        SortedMap<Integer, Correction> corrections = new TreeMap<>();
        if (!Files.exists(file)) {
            return corrections;
        }
        for (Correction correction : new VersionedJson(FORMAT_VERSION, REMEDY)
                .read(file, Saved.class, saved -> List.copyOf(saved.sentences()))) {
            int pair = correction.pair();
            if (pair < 0
                    || pair >= sentences.size()
                    || sentences.length(pair) != correction.heads().size()) {
                throw new InputException(
                        file.toString(),
                        0,
                        "The correction of pair " + (pair + 1L) + " does not fit its sentence.",
                        REMEDY);
            }
            corrections.put(pair, correction);
        }
        return corrections;
    }

    /** A sentence is a line, so that version control shows which one changed. */
    static void write(Collection<Correction> corrections, Path file) throws IOException {
        String lines = corrections.stream()
                .map(correction -> "\n" + GSON.toJson(correction))
                .collect(Collectors.joining(","));
        AtomicFile.writeText(
                file, out -> out.write("{\"formatVersion\":" + FORMAT_VERSION + ",\"sentences\":[" + lines + "\n]}\n"));
    }
}
