package org.chiasma.syntax.internal;

import java.util.Arrays;
import java.util.List;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;

/**
 * Attaches bunsetsu from the end of the sentence backwards (Sekine et al. 2000). Arcs point right and do not cross, so a
 * chunk's candidates are the next chunk and the ancestors of that.
 */
public abstract class ChunkAttacher {
    ChunkAttacher() {}

    /** The same chunks with new parents. */
    public final ChunkTree attach(ChunkTree tree) {
        List<Bunsetsu> chunks = Bunsetsu.of(tree);
        int[] parents = new int[chunks.size()];
        Arrays.fill(parents, Chunk.ROOT);
        for (int chunk = chunks.size() - 2; chunk >= 0; chunk--) {
            parents[chunk] = choose(new Attachment(chunks, parents, chunk));
        }
        return tree.withParents(parents);
    }

    /** One of the candidates. */
    abstract int choose(Attachment attachment);
}
