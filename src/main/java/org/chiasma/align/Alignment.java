package org.chiasma.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Links for the pairs of a corpus. It need not cover them all: a pair that is missing, as are those past the end of a
 * gold file, differs from a pair that has no links.
 */
public final class Alignment {
    public static final Alignment EMPTY = new Alignment(List.of());

    private final List<@Nullable Links> pairs;

    /** Takes each pair's links in order, with null for a missing pair. */
    public Alignment(List<? extends @Nullable Links> pairs) {
        this.pairs = new ArrayList<>(pairs);
    }

    /** The number of places, missing pairs included. */
    public int size() {
        return pairs.size();
    }

    public boolean covers(int pair) {
        return pair < pairs.size() && pairs.get(pair) != null;
    }

    public int coveredCount() {
        return (int) pairs.stream().filter(Objects::nonNull).count();
    }

    /** The pair's links; none if it is missing. */
    public Links links(int pair) {
        Links links = pair < pairs.size() ? pairs.get(pair) : null;
        return links == null ? Links.NONE : links;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alignment alignment && pairs.equals(alignment.pairs);
    }

    @Override
    public int hashCode() {
        return pairs.hashCode();
    }

    @Override
    public String toString() {
        return pairs.toString();
    }
}
