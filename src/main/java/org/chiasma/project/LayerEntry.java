package org.chiasma.project;

import static java.util.Objects.requireNonNull;

/**
 * The record of one alignment of a corpus.
 *
 * @param file its name in its run's folder, without the extension
 * @param name unique among its corpus' layers
 * @param output for a trained layer, which of the model's outputs it is
 * @param caveat a sentence to show beside its score, or nothing
 */
public record LayerEntry(String run, String file, String name, Kind kind, int output, String caveat) {
    /** Where a layer's links come from. Only gold can be edited. */
    public enum Kind {
        GOLD,
        TRAINED,
        IMPORTED
    }

    public LayerEntry {
        Run.checkId(run);
        if (!file.matches("\\w[\\w.-]*")) {
            throw new IllegalArgumentException("\"" + file + "\" is no layer's file");
        }
        requireNonNull(name, "name");
        requireNonNull(kind, "kind");
        requireNonNull(caveat, "caveat");
    }

    /** Unique in the project. */
    public String id() {
        return run + "/" + file;
    }

    LayerEntry named(String other) {
        return new LayerEntry(run, file, other, kind, output, caveat);
    }
}
