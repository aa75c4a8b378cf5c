package org.chiasma.syntax;

/**
 * A bunsetsu: a content word with its prefixes, particles and auxiliaries. Word positions count in the sentence.
 *
 * @param from its first word
 * @param to the word after its last
 * @param head its content word: the noun, not する, in 勉強 する
 * @param function its last particle or auxiliary, or {@code head} if it has none
 * @param parent the chunk that it depends on, or {@link #ROOT}
 */
public record Chunk(int from, int to, int head, int function, int parent) {
    public static final int ROOT = -1;

    public Chunk {
        if (head < from || head >= to || function < from || function >= to) {
            throw new IllegalArgumentException("The head and the function word must lie in the chunk");
        }
    }

    public Chunk withParent(int newParent) {
        return new Chunk(from, to, head, function, newParent);
    }
}
