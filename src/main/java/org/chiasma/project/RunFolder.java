package org.chiasma.project;

import java.nio.file.Path;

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
}
