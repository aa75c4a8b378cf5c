package org.chiasma.reorder;

import java.util.List;

/** A sentence in its new order, with where each word came from. */
public record Reordered(List<String> words, Origins origins) {
    public Reordered {
        words = List.copyOf(words);
    }
}
