package org.chiasma.translate.internal.order;

import java.util.List;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.translate.Span;

/** The features of the pattern classifiers, each keyed by its slot. The source's come apart, since they can be cached. */
final class PatternContext {
    /** The first slot of the target words; those before it are the source's. */
    private static final int TARGET_SLOTS = 16;

    private PatternContext() {}

    /** A bias, and the words and tags just outside the rule's span and at both ends of each gap. */
    static int[] ofSource(TaggedSentence sentence, Span span, List<Span> gaps) {
        int[] features = new int[1 + 4 * (1 + gaps.size())];
        put(features, 0, sentence, span.start() - 1);
        put(features, 1, sentence, span.end());
        for (int gap = 0; gap < gaps.size(); gap++) {
            put(features, 2 + 2 * gap, sentence, gaps.get(gap).start());
            put(features, 3 + 2 * gap, sentence, gaps.get(gap).end() - 1);
        }
        return features;
    }

    /** {@code word} is the {@link FeatureKeys#valueOf} the first target word in a gap. */
    static int ofFirstTarget(int gap, int word) {
        return FeatureKeys.combine(TARGET_SLOTS + 2 * gap, word);
    }

    static int ofLastTarget(int gap, int word) {
        return FeatureKeys.combine(TARGET_SLOTS + 2 * gap + 1, word);
    }

    private static void put(int[] features, int place, TaggedSentence sentence, int position) {
        int slot = 1 + 2 * place;
        features[slot] = FeatureKeys.combine(slot, sentence.word(position));
        features[slot + 1] = FeatureKeys.combine(slot + 1, sentence.tag(position));
    }
}
