package org.chiasma.reorder.post;

import java.util.List;

/**
 * What a parser makes of a string of head-final English.
 *
 * @param trees different ones, best first; none if the grammar has no tree for the string
 * @param logProbability natural, of the string; 0 from a parser that has no such notion, and without a tree
 */
public record Parses(List<Scored> trees, double logProbability) {
    public static final Parses NONE = new Parses(List.of(), 0);

    /** A tree with the parser's score, which is higher for a better one. */
    public record Scored(SwapTree tree, double score) {}

    public Parses {
        trees = List.copyOf(trees);
    }
}
