package org.chiasma.translate.internal.order;

import java.util.List;
import org.chiasma.learn.internal.FeatureKeys;

/** A source sentence as the learners see it: each word and each tag as a hashed value. */
final class TaggedSentence {
    /** The word and the tag of any position outside the sentence. */
    static final int EDGE = 0;

    private final int[] words;
    private final int[] tags;

    TaggedSentence(List<String> words, List<String> tags) {
        this.words = words.stream().mapToInt(FeatureKeys::valueOf).toArray();
        this.tags = tags.stream().mapToInt(FeatureKeys::valueOf).toArray();
    }

    int length() {
        return words.length;
    }

    int word(int position) {
        return position >= 0 && position < words.length ? words[position] : EDGE;
    }

    int tag(int position) {
        return position >= 0 && position < tags.length ? tags[position] : EDGE;
    }
}
