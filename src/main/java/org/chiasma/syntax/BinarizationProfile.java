package org.chiasma.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What {@link Binarizer} must know about a language. The defaults are for English in UD; another language overrides
 * what differs. Each method is asked about a word that has a head.
 */
public interface BinarizationProfile {
    BinarizationProfile ENGLISH = new BinarizationProfile() {};

    /** When a dependent joins its head. Of the nearest dependents on either side the earlier joins; the right one on a tie. */
    enum Stage {
        /** Before all else, such as Chinese 不. */
        FIRST,
        /** Compound parts, adjectives and numbers before their noun. */
        CLOSE,
        /** Complements and all else on the right. */
        RIGHT,
        /** Auxiliaries, subjects and all else on the left. */
        LEFT,
        /** Closing punctuation and sentence-final particles. */
        LAST
    }

    /** Changes arcs beforehand. By default "not" moves to an auxiliary or copula of the same head just before it. */
    default DependencyTree prepare(DependencyTree tree) {
        List<Word> words = new ArrayList<>(tree.words());
        for (int position = 1; position < tree.size(); position++) {
            Word word = tree.word(position);
            Word before = tree.word(position - 1);
            boolean negation = switch (word.form().toLowerCase(Locale.ROOT)) {
                case "not", "n't", "n’t", "'t", "’t", "&apos;t" -> true;
                default -> false;
            };
            boolean auxiliary =
                    before.relation().equals("aux") || before.relation().equals("cop");
            if (negation && auxiliary && before.head() == word.head()) {
                words.set(position, word.withArc(position - 1, word.label()));
            }
        }
        return tree.withWords(words);
    }

    /** Whether this dependent is a function word that heads the phrase which it joins. */
    default boolean isPromoted(DependencyTree tree, int word) {
        return switch (tree.word(word).relation()) {
            case "case", "mark", "aux", "cop" -> true;
            default -> false;
        };
    }

    default Stage stage(DependencyTree tree, int word) {
        int head = tree.head(word);
        if (word < head) {
            return switch (tree.word(word).relation()) {
                case "compound", "amod", "nummod" -> Stage.CLOSE;
                default -> Stage.LEFT;
            };
        }
        boolean closing = IntStream.range(word, tree.size())
                .allMatch(later -> tree.head(later) != head || tree.word(later).isPunctuation());
        return closing ? Stage.LAST : Stage.RIGHT;
    }

    /** Why the node at which this dependent joins its head keeps its order. */
    default BinaryTree.NoSwap noSwap(DependencyTree tree, int word) {
        if (word < tree.head(word)) {
            return BinaryTree.NoSwap.NONE;
        }
        return switch (tree.word(word).relation()) {
            case "conj", "cc", "parataxis", "list" -> BinaryTree.NoSwap.COORDINATION;
            case "appos" -> BinaryTree.NoSwap.APPOSITION;
            case "flat", "fixed", "goeswith" -> BinaryTree.NoSwap.FIXED;
            case "nummod" -> BinaryTree.NoSwap.NUMBER;
            case "punct" -> BinaryTree.NoSwap.PUNCTUATION;
            default -> tree.word(word).isPunctuation() ? BinaryTree.NoSwap.PUNCTUATION : BinaryTree.NoSwap.NONE;
        };
    }
}
