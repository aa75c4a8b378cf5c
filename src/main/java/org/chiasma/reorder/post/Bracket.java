package org.chiasma.reorder.post;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/** The words from {@code from} up to but not including {@code to}, counted from 0. */
public record Bracket(int from, int to) {
    /** Whether the two overlap and neither holds the other. */
    public boolean crosses(Bracket other) {
        return (from < other.from && other.from < to && to < other.to)
                || (other.from < from && from < other.to && other.to < to);
    }

    /** For each subtree of a source parse, the least stretch of the target that holds all the words linked to it. */
    public static List<Bracket> project(DependencyTree source, Links links) {
        int[] from = new int[source.size()];
        int[] to = new int[source.size()];
        Arrays.fill(from, Integer.MAX_VALUE);
        for (int link = 0; link < links.size(); link++) {
            for (int word = links.source(link); word != Word.ROOT; word = source.head(word)) {
                from[word] = Math.min(from[word], links.target(link));
                to[word] = Math.max(to[word], links.target(link) + 1);
            }
        }
        return IntStream.range(0, source.size())
                .filter(word -> to[word] - 1 > from[word])
                .mapToObj(word -> new Bracket(from[word], to[word]))
                .distinct()
                .toList();
    }
}
