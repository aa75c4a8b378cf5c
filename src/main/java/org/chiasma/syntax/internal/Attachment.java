package org.chiasma.syntax.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.syntax.Chunk;

/** The choice of a parent for one chunk, when all chunks after it have theirs. */
final class Attachment {
    private final List<Bunsetsu> chunks;
    private final int[] parents;
    private final int position;
    private final IntArrayList candidates = new IntArrayList();

    /** @param parents those after {@code position} point right or are {@link Chunk#ROOT} */
    Attachment(List<Bunsetsu> chunks, int[] parents, int position) {
        this.chunks = chunks;
        this.parents = parents;
        this.position = position;
        for (int candidate = position + 1; candidate != Chunk.ROOT; candidate = parents[candidate]) {
            candidates.add(candidate);
        }
    }

    int position() {
        return position;
    }

    Bunsetsu dependent() {
        return chunks.get(position);
    }

    /** The chunk at a position, or the nearest that there is. */
    Bunsetsu chunk(int index) {
        return chunks.get(Math.max(0, Math.min(index, chunks.size() - 1)));
    }

    /** The nearest first. */
    IntList candidates() {
        return candidates;
    }

    List<Bunsetsu> between(int candidate) {
        return chunks.subList(position + 1, candidate);
    }

    List<Bunsetsu> children(int candidate) {
        return IntStream.range(position + 1, candidate)
                .filter(chunk -> parents[chunk] == candidate)
                .mapToObj(chunks::get)
                .toList();
    }

    /** Positive if the candidate lies in brackets that open after the dependent; negative if the dependent's close first. */
    int brackets(int candidate) {
        int depth = 0;
        for (Bunsetsu passed : between(candidate)) {
            depth += passed.brackets();
            if (depth < 0) {
                return -1;
            }
        }
        return Integer.signum(Math.max(0, depth + chunk(candidate).brackets()));
    }
}
