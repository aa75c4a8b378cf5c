package org.chiasma.project.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/**
 * The arcs and tags that a user has given one sentence.
 *
 * @param pair from 0
 * @param heads from 0, with -1 for a root
 */
record Correction(int pair, List<Integer> heads, List<String> labels, List<String> tags) {
    private static final Pattern COLUMN = Pattern.compile("[^\\t\\n]+");

    /** @throws IllegalArgumentException unless it describes a tree */
    Correction {
        heads = List.copyOf(heads);
        labels = List.copyOf(labels);
        tags = List.copyOf(tags);
        if (labels.size() != heads.size()
                || tags.size() != heads.size()
                || !Stream.concat(labels.stream(), tags.stream()).allMatch(COLUMN.asMatchPredicate())) {
            throw new IllegalArgumentException("Every word needs a head, a label and a tag");
        }
        if (DependencyTree.firstUnrooted(heads.stream()
                        .map(head -> Word.of(Word.NONE).withArc(head, Word.NONE))
                        .toList())
                >= 0) {
            throw new IllegalArgumentException("The heads make no tree");
        }
    }

    static Correction of(int pair, DependencyTree tree) {
        List<Word> words = tree.words();
        return new Correction(
                pair,
                words.stream().map(Word::head).toList(),
                words.stream().map(Word::label).toList(),
                words.stream().map(Word::upos).toList());
    }

    /** A word with another universal tag loses its language's own, which would contradict it. */
    DependencyTree appliedTo(DependencyTree tree) {
        List<Word> words = new ArrayList<>();
        for (Word word : tree.words()) {
            int position = words.size();
            Word tagged = word.upos().equals(tags.get(position)) ? word : word.withTags(tags.get(position), Word.NONE);
            words.add(tagged.withArc(heads.get(position), labels.get(position)));
        }
        return tree.withWords(words);
    }
}
