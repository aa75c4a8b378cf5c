package org.chiasma.ui.state;

import java.io.IOException;
import java.util.Optional;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;

/**
 * What a view offers for export.
 *
 * @param name a stem for file names, such as {@code matrix}
 * @param pair the selected pair, from 0
 * @param pairCount the number of pairs that have such a drawing; 0 if the drawing is not of a pair
 */
public record Exportable(String name, Look.Form form, int pair, int pairCount, Source source) {
    /** Makes the drawing of a pair, if there is one. Called off the JavaFX thread, so it holds no live state. */
    @FunctionalInterface
    public interface Source {
        Optional<Drawing> of(int pair) throws IOException;
    }

    /** A drawing that stands alone, such as a chart. */
    public static Exportable single(String name, Look.Form form, Drawing drawing) {
        return new Exportable(name, form, 0, 0, pair -> Optional.of(drawing));
    }
}
