package org.chiasma.syntax.parser;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.syntax.Word;

/**
 * The features by which the arcs of a finished tree are labelled. Labelling goes from the leaves up and from each head
 * outwards, so a word's features hold the labels of its dependents and of its siblings nearer the head.
 */
final class LabelFeatures {
    private final Sentence sentence;
    private final int[] heads;
    private final Subtree[] subtrees;
    private final int[] order;

    /** For each word the sibling that is next farther from the head on its side, or -1. */
    private final int[] outerSiblings;

    // For each word, about its dependents that are labelled so far: the set of their labels, and the last.
    private final int[] labelSets;
    private final int[] lastLabels;

    LabelFeatures(Sentence sentence, int[] heads) {
        this.sentence = sentence;
        this.heads = heads;
        int size = heads.length;
        subtrees = new Subtree[size];
        Arrays.setAll(subtrees, word -> Subtree.of(sentence, word));
        order = bottomUp(heads);
        outerSiblings = new int[size];
        labelSets = new int[size];
        lastLabels = new int[size];
        Arrays.fill(outerSiblings, -1);
        for (int at = 0; at < order.length; at++) {
            int word = order[at];
            int head = heads[word];
            subtrees[head] = subtrees[head].with(subtrees[word]);
            if (at > 0 && heads[order[at - 1]] == head && (order[at - 1] < head) == (word < head)) {
                outerSiblings[order[at - 1]] = word;
            }
        }
    }

    /** The words that have a head, in the order in which to label them. */
    int[] order() {
        return order;
    }

    void labelled(int word, int label) {
        labelSets[heads[word]] |= 1 << (label % Integer.SIZE);
        lastLabels[heads[word]] = label + 1;
    }

    void extract(int position, FeatureKeys keys) {
        int above = heads[position];
        Subtree tree = subtrees[position];
        Subtree headTree = subtrees[above];
        Token word = tree.token();
        Token head = headTree.token();
        Token grandparent = sentence.token(heads[above]);
        Subtree sibling = outerSiblings[position] < 0 ? Subtree.NONE : subtrees[outerSiblings[position]];
        int side = position < above ? 0 : 1;
        int arc = (word.coarse() * Integer.SIZE + head.coarse()) * 2 + side;
        int distance = Sentence.band(Math.abs(position - above));
        keys.clear();
        keys.add(arc);
        keys.add(word.tag(), side);
        keys.add(word.form());
        keys.add(word.form(), arc);
        keys.add(head.form(), arc);
        keys.add(word.form(), head.form());
        keys.add(word.tag(), head.tag(), side);
        keys.add(arc, distance);
        keys.add(arc, word.shape(), head.shape());
        keys.add(head.stem(), arc, tree.markers());
        keys.add(arc, tree.markers());
        keys.add(word.form(), tree.markers());
        keys.add(head.form(), tree.markers(), word.coarse());
        keys.add(word.tag(), head.tag(), tree.markers());
        keys.add(arc, labelSets[position]);
        keys.add(word.tag(), side, tree.left().tags());
        keys.add(arc, tree.left().outer().cue(), tree.left().inner().cue());
        keys.add(arc, tree.right().outer().cue(), tree.right().inner().cue());
        keys.add(arc, tree.left().outer().form());
        keys.add(arc, tree.left().inner().form());
        keys.add(arc, tree.right().outer().form());
        keys.add(arc, labelSets[above]);
        keys.add(word.cue(), lastLabels[above], tree.markers(), side);
        keys.add(arc, sibling.token().cue(), sibling.markers(), tree.markers());
        keys.add(head.form(), word.coarse(), sibling.token().coarse(), side);
        keys.add(arc, headTree.left().tags());
        keys.add(arc, headTree.right().tags());
        keys.add(arc, headTree.markers(), tree.markers());
        keys.add(word.cue(), head.tag(), grandparent.coarse(), heads[above] < above ? 0 : 1);
        keys.add(arc, sentence.token(position - 1).cue());
        keys.add(arc, sentence.token(position + 1).cue());
        keys.add(
                arc,
                sentence.token(position + 1).cue(),
                sentence.token(position + 2).cue());
        keys.add(word.form(), sentence.token(position + 1).cue());
        keys.add(arc, sentence.token(above - 1).form(), head.tag());
        keys.add(arc, sentence.token(above + 1).cue(), tree.markers());
    }

    /** Each head's left dependents outwards and then its right ones, after those of all the words below it. */
    private static int[] bottomUp(int[] heads) {
        IntArrayList topDown = new IntArrayList(heads.length);
        addDependents(heads, Word.ROOT, topDown);
        int roots = topDown.size();
        for (int at = 0; at < topDown.size(); at++) {
            addDependents(heads, topDown.getInt(at), topDown);
        }
        return IntArrays.reverse(topDown.subList(roots, topDown.size()).toIntArray());
    }

    private static void addDependents(int[] heads, int head, IntArrayList words) {
        for (int word = heads.length - 1; word > head; word--) {
            if (heads[word] == head) {
                words.add(word);
            }
        }
        for (int word = 0; word < head; word++) {
            if (heads[word] == head) {
                words.add(word);
            }
        }
    }
}
