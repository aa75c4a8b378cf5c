package org.chiasma.syntax.parser;

import java.util.stream.IntStream;
import org.chiasma.syntax.Word;

/** The tree that an oracle leads to, in the order of reading. */
final class GoldTree {
    private final int[] heads;
    private final int[] dependents;
    private final int[] firstLinks;

    GoldTree(int[] heads) {
        this.heads = heads;
        dependents = new int[heads.length];
        firstLinks = IntStream.range(0, heads.length).toArray();
        for (int word = 0; word < heads.length; word++) {
            int head = heads[word];
            if (head != Word.ROOT) {
                int later = Math.max(word, head);
                dependents[head]++;
                firstLinks[later] = Math.min(firstLinks[later], Math.min(word, head));
            }
        }
    }

    boolean hasArc(Subtree head, Subtree dependent) {
        return head.exists() && dependent.exists() && heads[dependent.position()] == head.position();
    }

    boolean isComplete(Subtree subtree) {
        return subtree.dependents() == dependents[subtree.position()];
    }

    /** Whether {@code next} has its head or a dependent before {@code top}. */
    boolean linksBefore(Subtree next, Subtree top) {
        return firstLinks[next.position()] < top.position();
    }
}
