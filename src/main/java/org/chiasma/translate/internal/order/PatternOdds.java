package org.chiasma.translate.internal.order;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.chiasma.learn.internal.FeatureKeys;
import org.chiasma.learn.internal.MaxEntModel;
import org.chiasma.translate.Span;
import org.chiasma.translate.internal.Input;
import org.chiasma.translate.internal.Item;

/**
 * Asks the pattern classifiers about the items of one sentence. What the source says is worked out once for a span and
 * its gaps, and the target words at the ends of the tails are multiplied in for each item. An item's state is the hashed
 * first word of its target in the high half and the last in the low, or {@link #NO_WORDS}.
 */
final class PatternOdds {
    private static final long NO_WORDS = 0;
    private static final long LOW_HALF = 0xFFFF_FFFFL;
    private static final int POSITION_BITS = 10;

    private final PatternClassifiers classifiers;
    private final TaggedSentence sentence;
    private final Long2ObjectOpenHashMap<double[]> bySpans = new Long2ObjectOpenHashMap<>();
    private final Int2IntOpenHashMap hashedWords = new Int2IntOpenHashMap();
    private final double[] odds = new double[SourcePattern.X1FX2.labelCount()];

    PatternOdds(PatternClassifiers classifiers, TaggedSentence sentence) {
        this.classifiers = classifiers;
        this.sentence = sentence;
    }

    /** The probability of the target pattern of an item's rule. One that has no label gets an equal share. */
    double probability(SourcePattern pattern, Item item, int slot) {
        int label = pattern.label(item.option.target);
        if (label == SourcePattern.NO_LABEL) {
            return 1.0 / pattern.labelCount();
        }
        MaxEntModel classifier = classifiers.of(pattern);
        System.arraycopy(sourceOdds(classifier, item), 0, odds, 0, classifier.labels());
        for (int gap = 0; gap < item.tails.length; gap++) {
            long ends = item.tails[gap].state(slot);
            classifier.multiply(odds, PatternContext.ofFirstTarget(gap, (int) (ends >>> Integer.SIZE)));
            classifier.multiply(odds, PatternContext.ofLastTarget(gap, (int) ends));
        }
        return classifier.probability(odds, label);
    }

    long state(Item item, int slot, Input input) {
        int[] target = item.option.target;
        long first = NO_WORDS;
        for (int place = 0; place < target.length && first == NO_WORDS; place++) {
            first = ends(target[place], item, slot, input);
        }
        long last = NO_WORDS;
        for (int place = target.length - 1; place >= 0 && last == NO_WORDS; place--) {
            last = ends(target[place], item, slot, input);
        }
        return (first & ~LOW_HALF) | (last & LOW_HALF);
    }

    private long ends(int symbol, Item item, int slot, Input input) {
        if (symbol < 0) {
            return item.tails[-1 - symbol].state(slot);
        }
        int hashed = hashedWords.get(symbol);
        if (hashed == 0) {
            hashed = FeatureKeys.valueOf(input.word(symbol));
            hashedWords.put(symbol, hashed);
        }
        return (long) hashed << Integer.SIZE | (hashed & LOW_HALF);
    }

    /** The spans tell the pattern too. */
    private double[] sourceOdds(MaxEntModel classifier, Item item) {
        Item last = item.tails[item.tails.length - 1];
        long key = withSpan(withSpan(withSpan(0, item), item.tails[0]), last);
        double[] known = bySpans.get(key);
        if (known == null) {
            List<Span> gaps = Arrays.stream(item.tails)
                    .map(tail -> new Span(tail.start, tail.end))
                    .toList();
            known = classifier.odds(PatternContext.ofSource(sentence, new Span(item.start, item.end), gaps));
            bySpans.put(key, known);
        }
        return known;
    }

    private static long withSpan(long key, Item item) {
        return (key << POSITION_BITS | item.start) << POSITION_BITS | item.end;
    }
}
