package org.chiasma.metrics;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The reference translations of a test set, as written.
 *
 * @param sentences for each sentence its references, at least one
 */
public record References(List<List<String>> sentences) {
    public References {
        sentences = sentences.stream().map(List::copyOf).toList();
        if (sentences.stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("Every sentence needs a reference");
        }
    }

    /** One reference for each sentence. */
    public static References of(List<String> lines) {
        return ofFiles(List.of(lines));
    }

    /** References from the lines of parallel files, each of which translates every sentence. */
    public static References ofFiles(List<List<String>> files) {
        if (files.stream().map(List::size).distinct().count() != 1) {
            throw new IllegalArgumentException("Reference files must be of one length, and there must be one");
        }
        return new References(IntStream.range(0, files.get(0).size())
                .mapToObj(line -> files.stream().map(file -> file.get(line)).toList())
                .toList());
    }

    /** The number of sentences. */
    public int size() {
        return sentences.size();
    }

    /** The most references that a sentence has. */
    public int perSentence() {
        return sentences.stream().mapToInt(List::size).max().orElse(0);
    }

    public List<String> get(int sentence) {
        return sentences.get(sentence);
    }
}
