package org.chiasma.syntax;

/**
 * Counts that add up over sentences. As is usual for Japanese, the gold root chunk is left out, since it has no choice.
 *
 * @param attached the gold chunks that the parse has too, under a parent that ends where the gold parent ends
 */
public record ChunkScore(long chunks, long attached) {
    public static final ChunkScore ZERO = new ChunkScore(0, 0);

    /** Compares two parses of the same words, which need not be cut into the same chunks. */
    public static ChunkScore of(ChunkTree gold, ChunkTree parsed) {
        int chunks = 0;
        int attached = 0;
        for (Chunk right : gold.chunks()) {
            if (right.parent() == Chunk.ROOT) {
                continue;
            }
            Chunk found = parsed.chunk(parsed.chunkOf(right.from()));
            boolean same = found.from() == right.from() && found.to() == right.to() && found.parent() != Chunk.ROOT;
            chunks++;
            attached += same
                            && parsed.chunk(found.parent()).to()
                                    == gold.chunk(right.parent()).to()
                    ? 1
                    : 0;
        }
        return new ChunkScore(chunks, attached);
    }

    public ChunkScore plus(ChunkScore other) {
        return new ChunkScore(chunks + other.chunks, attached + other.attached);
    }

    /** From 0 to 1; 0 without chunks. */
    public double accuracy() {
        return chunks == 0 ? 0 : attached / (double) chunks;
    }
}
