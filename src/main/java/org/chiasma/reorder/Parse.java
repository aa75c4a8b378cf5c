package org.chiasma.reorder;

import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.syntax.BinarizationProfile;
import org.chiasma.syntax.Binarizer;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.Treebank;
import org.jspecify.annotations.Nullable;

/**
 * What a method knows of a sentence.
 *
 * @param phrases the sentence's own binary tree, if it came as brackets; else one is made from the arcs when needed
 */
public record Parse(DependencyTree tree, @Nullable BinaryTree phrases) {
    public static Parse of(DependencyTree tree) {
        return new Parse(tree, null);
    }

    /** The sentences of a file. */
    public static List<Parse> allOf(Treebank treebank) {
        List<BinaryTree> phrases = treebank.phrases();
        return IntStream.range(0, treebank.trees().size())
                .mapToObj(
                        index -> new Parse(treebank.trees().get(index), phrases.isEmpty() ? null : phrases.get(index)))
                .toList();
    }

    BinaryTree binarized(BinarizationProfile profile) {
        return phrases != null ? phrases : Binarizer.binarize(tree, profile);
    }
}
