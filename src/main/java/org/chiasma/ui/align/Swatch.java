package org.chiasma.ui.align;

import javafx.scene.layout.Region;

/** A layer's mark beside its name: its colour and, where three or more are overlaid, its shape too. */
final class Swatch extends Region {
    /** Takes the layer's place among {@code count} on show, or -1 for the gold. */
    Swatch show(int slot, int count) {
        getStyleClass().setAll("swatch", slot < 0 ? "gold" : "layer-" + (slot + 1));
        if (count > 2) {
            getStyleClass().add("shaped");
        }
        return this;
    }
}
