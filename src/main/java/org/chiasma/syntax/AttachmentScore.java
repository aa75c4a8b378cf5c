package org.chiasma.syntax;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts that add up over sentences. Punctuation and label subtypes count, as in MaltParser's evaluation.
 *
 * @param heads the words with the right head
 * @param arcs the words with the right head and label
 * @param tags the words with the right UPOS
 */
public record AttachmentScore(long words, long heads, long arcs, long tags) {
    public static final AttachmentScore ZERO = new AttachmentScore(0, 0, 0, 0);

    /** Compares two parses of the same words. */
    public static AttachmentScore of(DependencyTree gold, DependencyTree parsed) {
        if (gold.size() != parsed.size()) {
            throw new IllegalArgumentException("The parses have " + gold.size() + " and " + parsed.size() + " words");
        }
        int heads = 0;
        int arcs = 0;
        int tags = 0;
        for (int word = 0; word < gold.size(); word++) {
            Word right = gold.word(word);
            Word found = parsed.word(word);
            heads += right.head() == found.head() ? 1 : 0;
            arcs += right.head() == found.head() && right.label().equals(found.label()) ? 1 : 0;
            tags += right.upos().equals(found.upos()) ? 1 : 0;
        }
        return new AttachmentScore(gold.size(), heads, arcs, tags);
    }

    public static AttachmentScore of(List<DependencyTree> gold, List<DependencyTree> parsed) {
        if (gold.size() != parsed.size()) {
            throw new IllegalArgumentException("There are " + gold.size() + " and " + parsed.size() + " parses");
        }
        return IntStream.range(0, gold.size())
                .mapToObj(sentence -> of(gold.get(sentence), parsed.get(sentence)))
                .reduce(ZERO, AttachmentScore::plus);
    }

    public AttachmentScore plus(AttachmentScore other) {
        return new AttachmentScore(words + other.words, heads + other.heads, arcs + other.arcs, tags + other.tags);
    }

    /** The unlabelled attachment score, from 0 to 1; 0 without words. */
    public double uas() {
        return share(heads);
    }

    /** The labelled attachment score, from 0 to 1. */
    public double las() {
        return share(arcs);
    }

    public double tagAccuracy() {
        return share(tags);
    }

    private double share(long count) {
        return words == 0 ? 0 : count / (double) words;
    }
}
