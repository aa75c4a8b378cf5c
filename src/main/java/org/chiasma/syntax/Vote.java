package org.chiasma.syntax;

import java.util.List;

/**
 * The parse that one member of an ensemble proposes.
 *
 * @param member its name, such as "arc-eager, left to right"
 * @param weights for each word, what the member's arc to it counts, from 0 to 1
 */
public record Vote(String member, DependencyTree tree, List<Double> weights) {
    public Vote {
        weights = List.copyOf(weights);
    }
}
