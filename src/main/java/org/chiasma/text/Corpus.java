package org.chiasma.text;

import java.util.List;
import java.util.function.UnaryOperator;

/** Sentence pairs, numbered from 0. A pair with an empty side keeps its place. */
public record Corpus(Sentences source, Sentences target) {
    /** The most tokens that a sentence may have; readers refuse longer ones. */
    public static final int MAX_TOKENS = 10_000;

    public Corpus {
        if (source.size() != target.size()) {
            throw new IllegalArgumentException(source.size() + " source sentences but " + target.size() + " targets");
        }
    }

    public static Corpus of(List<SentencePair> pairs) {
        Sentences.Builder source = new Sentences.Builder();
        Sentences.Builder target = new Sentences.Builder();
        for (SentencePair pair : pairs) {
            source.add(pair.source());
            target.add(pair.target());
        }
        return new Corpus(source.build(), target.build());
    }

    public int size() {
        return source.size();
    }

    public SentencePair pair(int index) {
        return new SentencePair(source.words(index), target.words(index));
    }

    public boolean hasEmptySide(int index) {
        return source.length(index) == 0 || target.length(index) == 0;
    }

    /** Whether the pair has words on both sides, and at most {@code lengthLimit} on each. */
    public boolean isTrainable(int index, int lengthLimit) {
        return !hasEmptySide(index) && Math.max(source.length(index), target.length(index)) <= lengthLimit;
    }

    /** The corpus with source and target exchanged. */
    public Corpus swapped() {
        return new Corpus(target, source);
    }

    /** The corpus with every word on both sides replaced. */
    public Corpus map(UnaryOperator<String> change) {
        return new Corpus(source.map(change), target.map(change));
    }
}
