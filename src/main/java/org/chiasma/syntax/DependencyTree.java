package org.chiasma.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sentence in which every word leads to a root. It may have several roots, as in CoNLL-X, and no words at all, as for
 * the empty side of a pair. In a sentence that is not parsed yet every word is a root without a label.
 *
 * @param comments the lines before the words, each with its {@code #}
 * @param extras the range lines and empty nodes, in the order of the file
 */
public record DependencyTree(List<Word> words, List<String> comments, List<Extra> extras) {
    /** A line of CoNLL-U that is not a word, and stands before the word {@code position} or after the last. */
    public record Extra(int position, String line) {}

    /** @throws IllegalArgumentException if a word does not lead to a root */
    public DependencyTree {
        words = List.copyOf(words);
        comments = List.copyOf(comments);
        extras = List.copyOf(extras);
        int stray = firstUnrooted(words);
        if (stray >= 0) {
            throw new IllegalArgumentException("Word " + (stray + 1) + " does not lead to a root");
        }
    }

    public static DependencyTree of(List<Word> words) {
        return new DependencyTree(words, List.of(), List.of());
    }

    /** The tokens without tags or arcs. */
    public static DependencyTree unparsed(List<String> tokens) {
        return of(tokens.stream().map(Word::of).toList());
    }

    /** A word that is on a cycle or has its head outside the sentence, or -1 if the words make a tree. */
    public static int firstUnrooted(List<Word> words) {
        int[] reachedFrom = new int[words.size()];
        Arrays.fill(reachedFrom, -1);
        for (int start = 0; start < reachedFrom.length; start++) {
            int word = start;
            while (word != Word.ROOT && reachedFrom[word] < 0) {
                reachedFrom[word] = start;
                int head = words.get(word).head();
                if (head < Word.ROOT || head >= reachedFrom.length) {
                    return word;
                }
                word = head;
            }
            if (word != Word.ROOT && reachedFrom[word] == start) {
                return word;
            }
        }
        return -1;
    }

    public int size() {
        return words.size();
    }

    public Word word(int position) {
        return words.get(position);
    }

    public int head(int position) {
        return words.get(position).head();
    }

    public List<String> forms() {
        return words.stream().map(Word::form).toList();
    }

    /** A new array of every word's head. */
    public int[] heads() {
        int[] heads = new int[size()];
        Arrays.setAll(heads, this::head);
        return heads;
    }

    /** False if there are words, and none has a head or a label. */
    public boolean isParsed() {
        return words.isEmpty()
                || words.stream()
                        .anyMatch(word ->
                                word.head() != Word.ROOT || !word.label().equals(Word.NONE));
    }

    /** The sentence without its arcs, basic and enhanced. */
    public DependencyTree withoutArcs() {
        return withWords(words.stream()
                .map(word -> new Word(
                        word.form(),
                        word.lemma(),
                        word.upos(),
                        word.xpos(),
                        word.features(),
                        Word.ROOT,
                        Word.NONE,
                        Word.NONE,
                        word.misc()))
                .toList());
    }

    /** The dependents of a word, or the roots for {@link Word#ROOT}, from left to right. */
    public List<Integer> dependents(int head) {
        return IntStream.range(0, size())
                .filter(word -> head(word) == head)
                .boxed()
                .toList();
    }

    /** A word and all below it, from left to right. */
    public List<Integer> subtree(int top) {
        return IntStream.range(0, size())
                .filter(word -> dominates(top, word))
                .boxed()
                .toList();
    }

    /** Whether {@code word} is {@code ancestor} or lies below it. */
    public boolean dominates(int ancestor, int word) {
        int above = word;
        while (above != ancestor && above != Word.ROOT) {
            above = head(above);
        }
        return above == ancestor;
    }

    /** The number of arcs between a word and its root. */
    public int depth(int word) {
        int depth = 0;
        for (int above = head(word); above != Word.ROOT; above = head(above)) {
            depth++;
        }
        return depth;
    }

    /** Whether every subtree is one stretch of words. */
    public boolean isProjective() {
        return Projectivity.shortestCrossing(heads()) < 0;
    }

    /** The tree with crossing arcs lifted until none is left. Labels stay. */
    public DependencyTree projective() {
        return withArcs(
                Projectivity.lift(heads()), words.stream().map(Word::label).toList());
    }

    /** The same comments and extra lines around as many other words. */
    public DependencyTree withWords(List<Word> newWords) {
        if (newWords.size() != size()) {
            throw new IllegalArgumentException(newWords.size() + " words cannot replace " + size());
        }
        return new DependencyTree(newWords, comments, extras);
    }

    public DependencyTree withArcs(int[] heads, List<String> labels) {
        Word[] attached = new Word[size()];
        Arrays.setAll(attached, word -> word(word).withArc(heads[word], labels.get(word)));
        return withWords(List.of(attached));
    }

    /**
     * The tree with {@code word} under {@code head}, whichever other word that is. If the new head lay below the word,
     * it first takes over the word's arc. If the word becomes the root, the former root takes over its label and hangs
     * from it. The label {@code root} on a word that has a head becomes {@code dep}.
     */
    public DependencyTree attach(int word, int head, String label) {
        if (word == head) {
            throw new IllegalArgumentException("A word cannot be its own head");
        }
        List<Word> changed = new ArrayList<>(words);
        Word moved = word(word);
        if (head == Word.ROOT) {
            int top = word;
            while (head(top) != Word.ROOT) {
                top = head(top);
            }
            changed.set(top, word(top).withArc(word, moved.label()));
            changed.set(word, moved.withArc(Word.ROOT, "root"));
        } else {
            if (dominates(word, head)) {
                changed.set(head, word(head).withArc(moved.head(), moved.label()));
            }
            changed.set(word, moved.withArc(head, label.equalsIgnoreCase("root") ? "dep" : label));
        }
        return withWords(changed);
    }
}
