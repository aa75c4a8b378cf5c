package org.chiasma.align.giza;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.chiasma.task.Progress;
import org.chiasma.text.Sentences;

/**
 * For each word, the distinct words on one side of it and how often they stand there. The sentence boundary is a word
 * whose id is the size of the vocabulary.
 */
final class Bigrams {
    /** The entries of word {@code w} are {@code starts[w]..starts[w + 1]}. */
    private final int[] starts;

    private final IntArrayList neighbours = new IntArrayList();
    private final IntArrayList counts = new IntArrayList();
    private final int[] frequencies;

    /** Collects the words that follow if {@code offset} is 1, and those that precede if it is -1. */
    Bigrams(Sentences text, int offset, Progress progress) {
        int boundary = text.vocabulary().size();
        frequencies = new int[boundary + 1];
        forEach(text, offset, (word, neighbour) -> frequencies[word]++, progress);
        int[] ends = new int[boundary + 1];
        for (int word = 1; word <= boundary; word++) {
            ends[word] = ends[word - 1] + frequencies[word - 1];
        }
        int[] tokens = new int[ends[boundary] + frequencies[boundary]];
        forEach(text, offset, (word, neighbour) -> tokens[ends[word]++] = neighbour, progress);

        starts = new int[boundary + 2];
        int[] seen = new int[boundary + 1];
        for (int word = 0; word <= boundary; word++) {
            progress.checkCancelled();
            for (int token = ends[word] - frequencies[word]; token < ends[word]; token++) {
                if (seen[tokens[token]]++ == 0) {
                    neighbours.add(tokens[token]);
                }
            }
            starts[word + 1] = neighbours.size();
            for (int entry = start(word); entry < end(word); entry++) {
                counts.add(seen[neighbour(entry)]);
                seen[neighbour(entry)] = 0;
            }
        }
    }

    int frequency(int word) {
        return frequencies[word];
    }

    int start(int word) {
        return starts[word];
    }

    int end(int word) {
        return starts[word + 1];
    }

    int neighbour(int entry) {
        return neighbours.getInt(entry);
    }

    int count(int entry) {
        return counts.getInt(entry);
    }

    private static void forEach(Sentences text, int offset, Visitor visitor, Progress progress) {
        int boundary = text.vocabulary().size();
        for (int sentence = 0; sentence < text.size(); sentence++) {
            progress.checkCancelled();
            int length = text.length(sentence);
            int previous = boundary;
            for (int position = 0; position <= length; position++) {
                int word = position < length ? text.id(sentence, position) : boundary;
                visitor.visit(offset > 0 ? previous : word, offset > 0 ? word : previous);
                previous = word;
            }
        }
    }

    private interface Visitor {
        void visit(int word, int neighbour);
    }
}
