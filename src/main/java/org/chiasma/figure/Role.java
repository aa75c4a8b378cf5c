package org.chiasma.figure;

import java.util.List;

/** What a colour is for. A {@link Palette} gives each role its colour. */
public enum Role {
    BACKGROUND,
    TEXT,
    MUTED,
    GRID,
    GOLD,
    LAYER_1,
    LAYER_2,
    LAYER_3,
    LAYER_4,
    CORRECT,
    MISSED,
    SPURIOUS,
    STRAIGHT,
    INVERTED,
    HEAT,
    DECIDED,
    SUGGESTED,
    HIGHLIGHT;

    /** The colour of a layer or series, counted from 0; there are four, and they repeat. */
    public static Role layer(int slot) {
        return List.of(LAYER_1, LAYER_2, LAYER_3, LAYER_4).get(slot % 4);
    }

    public Ink ink() {
        return new Ink(this, 1);
    }

    public Ink ink(double opacity) {
        return new Ink(this, opacity);
    }
}
