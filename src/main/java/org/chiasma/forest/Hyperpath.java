package org.chiasma.forest;

import java.util.List;

/**
 * One derivation of a node of a forest.
 *
 * @param edge the edge into the node, or -1 if the node is a rule
 * @param score the sum of the scores of all its rules
 * @param children one for each tail of the edge
 */
public record Hyperpath(int node, int edge, double score, List<Hyperpath> children) {
    public Hyperpath {
        children = List.copyOf(children);
    }
}
