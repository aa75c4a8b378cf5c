package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.text.Sentences;
import org.chiasma.translate.rules.RuleTable;

/**
 * Divides a corpus's rules into parts that can be counted apart: a rule belongs to its first source word, with or
 * without a gap before it. Parts are in the order of the table, and each has a few thousand places or one word's.
 */
final class Anchors {
    private static final int PLACES_IN_A_PART = 2000;

    /** Takes a place at which rules start. */
    @FunctionalInterface
    interface Sink {
        void accept(int sentence, int position, boolean afterGap);
    }

    /** The places of word {@code w} are {@code places[starts[w]..starts[w + 1])}, each a sentence and a position. */
    private final int[] starts;

    private final long[] places;

    /** Each part's words, as {@code 2w}, or {@code 2w + 1} for the word after a gap. */
    private final List<IntList> parts = new ArrayList<>();

    private long placeCount;
    private int placesInLastPart = PLACES_IN_A_PART;

    Anchors(Sentences source, WordOrder order, boolean hierarchical) {
        starts = new int[source.vocabulary().size() + 1];
        places = new long[source.tokenCount()];
        for (int sentence = 0; sentence < source.size(); sentence++) {
            for (int word : source.ids(sentence)) {
                starts[word + 1]++;
            }
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        for (int sentence = 0; sentence < source.size(); sentence++) {
            for (int position = 0; position < source.length(sentence); position++) {
                places[next[source.id(sentence, position)]++] = (long) sentence << 32 | position;
            }
        }
        for (int rank = 0; rank < order.size(); rank++) {
            add(order.symbol(rank), 0);
            if (hierarchical && rank == order.rank(RuleTable.GAP)) {
                IntStream.range(0, order.size()).forEach(second -> add(order.symbol(second), 1));
            }
        }
    }

    int partCount() {
        return parts.size();
    }

    /** The number of places in all parts. */
    long placeCount() {
        return placeCount;
    }

    void forEach(int part, Sink sink) {
        parts.get(part).forEach(anchor -> {
            for (int at = starts[anchor / 2]; at < starts[anchor / 2 + 1]; at++) {
                sink.accept((int) (places[at] >>> 32), (int) places[at], anchor % 2 == 1);
            }
        });
    }

    private void add(int word, int afterGap) {
        if (word < 0) {
            return;
        }
        if (placesInLastPart >= PLACES_IN_A_PART) {
            parts.add(new IntArrayList());
            placesInLastPart = 0;
        }
        parts.get(parts.size() - 1).add(2 * word + afterGap);
        placesInLastPart += starts[word + 1] - starts[word];
        placeCount += starts[word + 1] - starts[word];
    }
}
