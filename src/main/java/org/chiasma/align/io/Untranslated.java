package org.chiasma.align.io;

import java.util.NavigableSet;

/** The words of a pair that are stated to have no translation, by 0-based position. */
public record Untranslated(NavigableSet<Integer> source, NavigableSet<Integer> target) {
    public boolean isEmpty() {
        return source.isEmpty() && target.isEmpty();
    }
}
