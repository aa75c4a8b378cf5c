package org.chiasma.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The immutable links of one sentence pair, ordered by source and then target position, both 0-based. A link is sure
 * unless it is marked possible.
 */
public final class Links {
    public static final Links NONE = new Links(new int[0]);

    /** Positions lie below this. */
    public static final int POSITION_LIMIT = 1 << 15;

    /** Each link is {@code source << 16 | target << 1 | (possible ? 1 : 0)}. */
    private final int[] packed;

    private Links(int[] packed) {
        this.packed = packed;
    }

    /** Sure links, given as source, target, source, target and so on. */
    public static Links of(int... positions) {
        Builder links = new Builder();
        for (int index = 0; index < positions.length; index += 2) {
            links.add(positions[index], positions[index + 1]);
        }
        return links.build();
    }

    public int size() {
        return packed.length;
    }

    public boolean isEmpty() {
        return packed.length == 0;
    }

    public int source(int link) {
        return packed[link] >>> 16;
    }

    public int target(int link) {
        return (packed[link] & 0xFFFF) >>> 1;
    }

    public boolean isSure(int link) {
        return (packed[link] & 1) == 0;
    }

    /** The number of the link between two positions, or -1. */
    public int indexOf(int source, int target) {
        if (!inRange(source, target)) {
            return -1;
        }
        int key = pack(source, target, true);
        int found = Arrays.binarySearch(packed, key);
        if (found >= 0) {
            return found;
        }
        int next = -found - 1;
        return next < packed.length && packed[next] == (key | 1) ? next : -1;
    }

    /** Whether the two positions are linked, surely or possibly. */
    public boolean contains(int source, int target) {
        return indexOf(source, target) >= 0;
    }

    public boolean containsSure(int source, int target) {
        int link = indexOf(source, target);
        return link >= 0 && isSure(link);
    }

    /** Whether every link lies within sentences of these lengths. */
    public boolean fits(int sourceLength, int targetLength) {
        for (int link = 0; link < size(); link++) {
            if (source(link) >= sourceLength || target(link) >= targetLength) {
                return false;
            }
        }
        return true;
    }

    /** The links with source and target exchanged. */
    public Links transposed() {
        Builder links = new Builder();
        for (int link = 0; link < size(); link++) {
            links.add(target(link), source(link), isSure(link));
        }
        return links.build();
    }

    /** The links of both; a link is sure if it is sure in either. */
    public Links union(Links other) {
        return new Builder().addAll(this).addAll(other).build();
    }

    /** The links between words that {@code other} does not link. */
    public Links minus(Links other) {
        return filter(link -> !other.contains(source(link), target(link)));
    }

    /** The links whose numbers {@code keep} accepts. */
    public Links filter(IntPredicate keep) {
        return new Links(IntStream.range(0, size())
                .filter(keep)
                .map(link -> packed[link])
                .toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Links links && Arrays.equals(packed, links.packed);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(packed);
    }

    /** The Pharaoh line: {@code 0-0 1p2}. */
    @Override
    public String toString() {
        StringBuilder line = new StringBuilder();
        for (int link = 0; link < size(); link++) {
            line.append(link == 0 ? "" : " ").append(source(link));
            line.append(isSure(link) ? '-' : 'p').append(target(link));
        }
        return line.toString();
    }

    private static boolean inRange(int source, int target) {
        return source >= 0 && target >= 0 && source < POSITION_LIMIT && target < POSITION_LIMIT;
    }

    private static int pack(int source, int target, boolean sure) {
        return source << 16 | target << 1 | (sure ? 0 : 1);
    }

    /** Collects links in any order. A link added twice counts once, and as sure if it ever was. */
    public static final class Builder {
        private final IntArrayList packed = new IntArrayList();

        public Builder add(int source, int target) {
            return add(source, target, true);
        }

        public Builder add(int source, int target, boolean sure) {
            if (!inRange(source, target)) {
                throw new IllegalArgumentException("No such position: " + source + "-" + target);
            }
            packed.add(pack(source, target, sure));
            return this;
        }

        public Builder addAll(Links links) {
            packed.addElements(packed.size(), links.packed);
            return this;
        }

        public Links build() {
            int[] sorted = packed.toIntArray();
            Arrays.sort(sorted);
            int kept = 0;
            for (int link : sorted) {
                if (kept == 0 || sorted[kept - 1] >>> 1 != link >>> 1) {
                    sorted[kept++] = link;
                }
            }
            return kept == 0 ? NONE : new Links(kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept));
        }
    }
}
