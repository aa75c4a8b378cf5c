package org.chiasma.reorder.post;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * A binary tree over head-final English whose nodes say which children change places in English: a derivation of an
 * ITG between the two (Goto, Utiyama and Sumita 2013).
 */
public sealed interface SwapTree {
    /** The label of a word or a phrase that was not parsed. */
    String UNPARSED = "X";

    /** A part of speech or a category. */
    String label();

    /** The article that English puts before the phrase, as it is spelled; empty for none. */
    String article();

    SwapTree withArticle(String article);

    /** A word or a seed, as {@link HeadFinalEnglish} spells it. */
    record Leaf(String label, String word, String article) implements SwapTree {
        @Override
        public Leaf withArticle(String other) {
            return new Leaf(label, word, other);
        }
    }

    /** Two phrases, in head-final order. */
    record Node(String label, boolean swapped, SwapTree left, SwapTree right, String article) implements SwapTree {
        @Override
        public Node withArticle(String other) {
            return new Node(label, swapped, left, right, other);
        }

        /** The label with the paper's suffix, such as VP_SW or S_ST. */
        public String symbol() {
            return label + (swapped ? "_SW" : "_ST");
        }
    }

    /**
     * A word of the English.
     *
     * @param position that of its leaf, from 0; for an article, that of the first leaf of its phrase in English order
     */
    record Placed(String word, int position, boolean inserted) {}

    /** A tree that leaves one or more trees in their order. */
    static SwapTree join(List<? extends SwapTree> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : new Node(UNPARSED, false, join(parts.subList(0, half)), join(parts.subList(half, parts.size())), "");
    }

    /** A tree that leaves one or more words in their order. */
    static SwapTree unparsed(List<String> words) {
        return join(words.stream().map(word -> new Leaf(UNPARSED, word, "")).toList());
    }

    /** The tree and all below it, each after its children. */
    default List<SwapTree> bottomUp() {
        List<SwapTree> found = new ArrayList<>();
        Deque<SwapTree> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            SwapTree tree = waiting.pop();
            found.add(tree);
            if (tree instanceof Node node) {
                waiting.push(node.left());
                waiting.push(node.right());
            }
        }
        Collections.reverse(found);
        return found;
    }

    /** The head-final English. */
    default List<String> words() {
        return bottomUp().stream()
                .flatMap(tree -> tree instanceof Leaf leaf ? Stream.of(leaf.word()) : Stream.empty())
                .toList();
    }

    /** The English: children swapped, seeds deleted and articles written. */
    default List<Placed> placed() {
        Deque<List<Placed>> phrases = new ArrayDeque<>();
        int position = 0;
        for (SwapTree tree : bottomUp()) {
            List<Placed> phrase = new ArrayList<>();
            if (tree instanceof Node node) {
                List<Placed> right = phrases.pop();
                List<Placed> left = phrases.pop();
                phrase.addAll(node.swapped() ? right : left);
                phrase.addAll(node.swapped() ? left : right);
            } else if (tree instanceof Leaf leaf) {
                if (!HeadFinalEnglish.isSeed(leaf.word())) {
                    phrase.add(new Placed(HeadFinalEnglish.unescaped(leaf.word()), position, false));
                }
                position++;
            }
            if (!tree.article().isEmpty() && !phrase.isEmpty()) {
                phrase.add(0, new Placed(tree.article(), phrase.get(0).position(), true));
            }
            phrases.push(phrase);
        }
        return phrases.pop();
    }

    default List<String> english() {
        return placed().stream().map(Placed::word).toList();
    }

    default List<String> englishWithoutArticles() {
        return placed().stream()
                .filter(word -> !word.inserted())
                .map(Placed::word)
                .toList();
    }

    /** As in {@code (VP_SW (NN+a ball) (VBD hit))}. A bracket in a word is written as in the Penn Treebank. */
    default String bracketed() {
        String mark = article().isEmpty() ? " " : "+" + article() + " ";
        if (this instanceof Node node) {
            return "(" + node.symbol() + mark + node.left().bracketed() + " "
                    + node.right().bracketed() + ")";
        }
        return "(" + label() + mark + words().get(0).replace("(", "-LRB-").replace(")", "-RRB-") + ")";
    }
}
