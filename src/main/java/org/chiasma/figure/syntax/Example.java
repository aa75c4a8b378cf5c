package org.chiasma.figure.syntax;

import java.util.List;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.text.SentencePair;

/**
 * A parsed sentence with its translation, which may be empty.
 *
 * @param links from this sentence to the translation, whichever side of its pair it is
 * @param isTarget whether it is the target of its pair, so that a {@link Focus} names the same word in every view
 */
public record Example(DependencyTree tree, List<String> translation, Links links, boolean isTarget) {
    public Example {
        translation = List.copyOf(translation);
    }

    /** One side of a pair whose links run from source to target. */
    public static Example of(DependencyTree tree, SentencePair pair, Links links, boolean isTarget) {
        return new Example(
                tree, isTarget ? pair.source() : pair.target(), isTarget ? links.transposed() : links, isTarget);
    }

    public SentencePair pair() {
        return isTarget ? new SentencePair(translation, tree.forms()) : new SentencePair(tree.forms(), translation);
    }

    Example withTree(DependencyTree other) {
        return new Example(other, translation, links, isTarget);
    }

    public Focus focusOn(int word) {
        return focusOn(word, -1);
    }

    /** The word of this sentence that a focus names by itself, or -1. */
    public int wordAt(Focus focus) {
        int word = isTarget ? focus.target() : focus.source();
        return focus.isCell() || word >= tree.size() ? -1 : word;
    }

    /** Either position may be -1. */
    Focus focusOn(int word, int translated) {
        return isTarget ? Focus.cell(translated, word) : Focus.cell(word, translated);
    }
}
