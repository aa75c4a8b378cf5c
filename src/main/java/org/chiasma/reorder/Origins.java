package org.chiasma.reorder;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.align.Links;
import org.jspecify.annotations.Nullable;

/**
 * For each word of a reordered sentence its position in the input, from 0, or {@link #ADDED}. It is all that is needed
 * to carry links from one order to the other.
 */
public final class Origins {
    public static final int ADDED = -1;

    private final int[] positions;

    /** @throws IllegalArgumentException if a position comes twice or is negative */
    public Origins(int... positions) {
        this.positions = positions.clone();
        int[] kept = permutation();
        if (Arrays.stream(kept).filter(position -> position >= 0).distinct().count() != kept.length) {
            throw new IllegalArgumentException("Not a permutation: " + Arrays.toString(positions));
        }
    }

    public static Origins of(List<Token> tokens) {
        return new Origins(tokens.stream()
                .mapToInt(token -> token.added() ? ADDED : token.position())
                .toArray());
    }

    /** The number of reordered words, added ones included. */
    public int size() {
        return positions.length;
    }

    public int origin(int place) {
        return positions[place];
    }

    /** The input position of each word that came from the input, in the new order. */
    public int[] permutation() {
        return Arrays.stream(positions).filter(position -> position != ADDED).toArray();
    }

    /** The same origins as if no word had been added. */
    public Origins withoutAdded() {
        return new Origins(permutation());
    }

    /** Links whose source is the input, for the reordered sentence. A dropped word loses its links. */
    public Links forward(Links links) {
        int[] places = new int[Arrays.stream(positions).max().orElse(ADDED) + 1];
        Arrays.fill(places, -1);
        for (int place = 0; place < positions.length; place++) {
            if (positions[place] != ADDED) {
                places[positions[place]] = place;
            }
        }
        return renumbered(links, places);
    }

    /** Links whose source is the reordered sentence, for the input. An added word loses its links. */
    public Links back(Links links) {
        return renumbered(links, positions);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origins origins && Arrays.equals(positions, origins.positions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }

    /** The line of an {@link OriginsFile}: {@code 0 - 2 1}. */
    @Override
    public String toString() {
        return Arrays.stream(positions)
                .mapToObj(position -> position == ADDED ? OriginsFile.ADDED : Integer.toString(position))
                .collect(Collectors.joining(" "));
    }

    private static Links renumbered(Links links, int[] sources) {
        Links.Builder moved = new Links.Builder();
        for (int link = 0; link < links.size(); link++) {
            int source = links.source(link) < sources.length ? sources[links.source(link)] : -1;
            if (source >= 0) {
                moved.add(source, links.target(link), links.isSure(link));
            }
        }
        return moved.build();
    }
}
