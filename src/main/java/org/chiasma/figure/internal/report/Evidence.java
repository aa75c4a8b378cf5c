package org.chiasma.figure.internal.report;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chiasma.figure.Focus;

/**
 * The sentences behind a number, the most telling first.
 *
 * @param title says which they are and how they are ordered
 * @param phrases runs of words to mark wherever they occur
 */
public record Evidence(String title, List<Case> cases, Set<List<String>> phrases) {
    /**
     * One sentence pair.
     *
     * @param pair its number in the corpus, from 0
     * @param subjects the names of the layers or systems to show on it
     * @param focus the link or word to look at
     */
    public record Case(int pair, List<String> subjects, Focus focus) {}

    public Evidence {
        cases = List.copyOf(cases);
        phrases = Set.copyOf(phrases);
    }

    /** Pairs by falling weight; those whose weight is NaN are left out, and ties keep their order. */
    public static Evidence ranked(
            String title, List<String> subjects, List<Integer> pairs, IntToDoubleFunction weightAt) {
        double[] weights =
                IntStream.range(0, pairs.size()).mapToDouble(weightAt).toArray();
        int[] order = IntStream.range(0, weights.length)
                .filter(index -> !Double.isNaN(weights[index]))
                .toArray();
        IntArrays.mergeSort(order, (one, other) -> Double.compare(weights[other] + 0.0, weights[one] + 0.0));
        return new Evidence(
                title,
                Arrays.stream(order)
                        .mapToObj(index -> new Case(pairs.get(index), subjects, Focus.NONE))
                        .toList(),
                Set.of());
    }

    /** The same cases, each with the focus that is given for its pair. */
    public Evidence focusing(IntFunction<Focus> focus) {
        return new Evidence(
                title,
                cases.stream()
                        .map(each -> new Case(each.pair(), each.subjects(), focus.apply(each.pair())))
                        .toList(),
                phrases);
    }

    /** The same cases from the last to the first. */
    public Evidence reversed(String otherTitle) {
        List<Case> backwards = new ArrayList<>(cases);
        Collections.reverse(backwards);
        return new Evidence(otherTitle, backwards, phrases);
    }

    public Evidence marking(Set<List<String>> marked) {
        return new Evidence(title, cases, marked);
    }

    /** The positions of the words that lie in one of the phrases, none of which is longer than four words. */
    public BitSet marked(List<String> words) {
        BitSet marked = new BitSet();
        for (int start = 0; start < words.size(); start++) {
            for (int end = start + 1; end <= Math.min(words.size(), start + 4); end++) {
                if (phrases.contains(words.subList(start, end))) {
                    marked.set(start, end);
                }
            }
        }
        return marked;
    }
}
