package org.chiasma.syntax.parser;

import java.util.SplittableRandom;
import org.chiasma.syntax.DependencyTree;

/**
 * A sentence to learn from.
 *
 * @param sentence with the treebank's tags
 * @param retagged with the tags of a tagger that has not seen it, or the treebank's again
 * @param tree with one root
 * @param lifted the tree made projective, with the labels of {@link PseudoProjective}
 */
record Example(Sentence sentence, Sentence retagged, DependencyTree tree, DependencyTree lifted) {
    /** The share of the time in which a parser learns from the tagger's tags. */
    private static final double RETAGGED = 0.6;

    Sentence drawn(SplittableRandom random) {
        return random.nextDouble() < RETAGGED ? retagged : sentence;
    }
}
