package org.chiasma.lm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.chiasma.task.Progress;
import org.chiasma.text.Sentences;

/**
 * The adjusted counts of a text's n-grams: how often it occurs for one of the highest order or at a sentence's start,
 * and after how many different words for any other. N-grams are numbered as in {@link NgramTable}.
 */
final class NgramCounts {
    private static final int SENTENCES_A_REPORT = 512;

    final IntArrayList contexts = IntArrayList.of(0);
    final IntArrayList words = IntArrayList.of(0);
    final IntArrayList suffixes = IntArrayList.of(0);
    final IntArrayList counts = IntArrayList.of(0);
    final IntArrayList lengths = IntArrayList.of(0);

    /** A word's id is its id in the text plus the number of markers. */
    NgramCounts(Sentences text, int order, Progress progress) {
        Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
        number(numbers, NgramTable.EMPTY, Markers.UNKNOWN, NgramTable.EMPTY);
        int begin = number(numbers, NgramTable.EMPTY, Markers.BEGIN, NgramTable.EMPTY);
        number(numbers, NgramTable.EMPTY, Markers.END, NgramTable.EMPTY);
        // Both hold, by length, the n-grams that end at one position.
        int[] before = new int[order + 1];
        int[] here = new int[order + 1];
        for (int sentence = 0; sentence < text.size(); sentence++) {
            if (sentence % SENTENCES_A_REPORT == 0) {
                progress.report(sentence / (double) text.size());
            }
            before[1] = begin;
            for (int position = 0; position <= text.length(sentence); position++) {
                int word = position < text.length(sentence)
                        ? text.id(sentence, position) + Markers.SPELLINGS.size()
                        : Markers.END;
                int longest = Math.min(order, position + 2);
                for (int length = 1; length <= longest; length++) {
                    here[length] = number(numbers, before[length - 1], word, here[length - 1]);
                }
                increment(here[longest]);
                System.arraycopy(here, 1, before, 1, longest);
            }
        }
    }

    int size() {
        return counts.size();
    }

    private int number(Long2IntOpenHashMap numbers, int context, int word, int suffix) {
        int known = numbers.putIfAbsent((long) context << 32 | word, size());
        if (known != 0) {
            return known;
        }
        contexts.add(context);
        words.add(word);
        suffixes.add(suffix);
        lengths.add(lengths.getInt(context) + 1);
        counts.add(0);
        if (suffix != NgramTable.EMPTY) {
            increment(suffix);
        }
        return size() - 1;
    }

    private void increment(int ngram) {
        counts.set(ngram, counts.getInt(ngram) + 1);
    }
}
