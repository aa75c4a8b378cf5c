package org.chiasma.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The names of the artifacts in a run's folder. */
public record RunFolder(Path path) {
    public Path source() {
        return path.resolve("source.txt");
    }

    public Path target() {
        return path.resolve("target.txt");
    }

    public Path model() {
        return path.resolve("aligner.model");
    }

    public Path links(String layer) {
        return path.resolve(layer + ".links");
    }

    Path sentenceNumbers() {
        return path.resolve("numbers.txt");
    }

    Path confidences(String layer) {
        return path.resolve(layer + ".confidence");
    }

    Path gold(String layer) {
        return path.resolve(layer + ".json");
    }

    /** Deletes the folder with all that is in it, if it exists. Links are not followed. */
    void delete() throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
