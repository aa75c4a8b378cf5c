package org.chiasma.project.rules;

import java.nio.file.Path;
import java.util.Objects;
import org.chiasma.translate.extract.ExtractionSettings;

/**
 * The aligned text that a table was extracted from, in which its rules find their training pairs.
 *
 * @param source as {@link SentencesFile} writes it, like {@code target}
 * @param links as {@link PharaohFile} writes them
 */
public record TableOrigin(Path source, Path target, Path links, ExtractionSettings settings) {
    public TableOrigin {
        Objects.requireNonNull(settings, "settings");
    }
}
