package org.chiasma.metrics.internal;

import java.util.List;
import java.util.Map;

/** A word-level diff by a longest common subsequence. */
public final class WordDiff {
    /** Past this many cells, which takes sentences of 2,000 words, only a common start and end are found. */
    private static final long LARGEST_TABLE = 4_000_000;

    /** What a diff says of a word. */
    public enum Verdict {
        /** It is in the common subsequence. */
        SAME,
        /** It is not, but the reference has it. */
        CONFIRMED,
        /** The reference lacks it, or has it less often. */
        UNCONFIRMED,
        /** A word of the reference that the outputs lack. */
        MISSED
    }

    private WordDiff() {}

    /**
     * A verdict for each word of an output, against another output or against the reference itself. A reference's word
     * confirms one word only, and the common words claim theirs first.
     */
    public static List<Verdict> of(List<String> words, List<String> other, List<List<String>> references) {
        boolean[] common = common(words, other);
        Map<List<String>, Integer> unclaimed = Ngrams.most(references, 1);
        Verdict[] verdicts = new Verdict[words.size()];
        for (int word = 0; word < verdicts.length; word++) {
            if (common[word]) {
                verdicts[word] = Verdict.SAME;
                claim(unclaimed, words.get(word));
            }
        }
        for (int word = 0; word < verdicts.length; word++) {
            if (!common[word]) {
                verdicts[word] = claim(unclaimed, words.get(word)) ? Verdict.CONFIRMED : Verdict.UNCONFIRMED;
            }
        }
        return List.of(verdicts);
    }

    /** For each word of a reference, whether none of the outputs has it. */
    public static List<Verdict> ofReference(List<String> reference, List<List<String>> outputs) {
        return of(reference, outputs.isEmpty() ? reference : outputs.get(0), outputs).stream()
                .map(verdict -> verdict == Verdict.UNCONFIRMED ? Verdict.MISSED : Verdict.SAME)
                .toList();
    }

    private static boolean claim(Map<List<String>, Integer> unclaimed, String word) {
        return unclaimed.merge(List.of(word), -1, Integer::sum) >= 0;
    }

    /** Ties go by the words' own order, so the subsequence is the same whichever sentence comes first. */
    private static boolean[] common(List<String> words, List<String> other) {
        boolean[] common = new boolean[words.size()];
        int start = 0;
        int end = words.size();
        int otherEnd = other.size();
        while (start < end && start < otherEnd && words.get(start).equals(other.get(start))) {
            common[start++] = true;
        }
        while (start < end && start < otherEnd && words.get(end - 1).equals(other.get(otherEnd - 1))) {
            common[--end] = true;
            otherEnd--;
        }
        List<String> rows = words.subList(start, end);
        List<String> columns = other.subList(start, otherEnd);
        if ((long) rows.size() * columns.size() > LARGEST_TABLE) {
            return common;
        }
        int[][] longest = longestFrom(rows, columns);
        int row = 0;
        int column = 0;
        while (row < rows.size() && column < columns.size()) {
            int order = rows.get(row).compareTo(columns.get(column));
            int lead = longest[row + 1][column] - longest[row][column + 1];
            if (order == 0) {
                common[start + row++] = true;
                column++;
            } else if (lead > 0 || (lead == 0 && order < 0)) {
                row++;
            } else {
                column++;
            }
        }
        return common;
    }

    /** The length of the longest common subsequence of every two suffixes. */
    private static int[][] longestFrom(List<String> rows, List<String> columns) {
        int[][] longest = new int[rows.size() + 1][columns.size() + 1];
        for (int row = rows.size() - 1; row >= 0; row--) {
            for (int column = columns.size() - 1; column >= 0; column--) {
                longest[row][column] = rows.get(row).equals(columns.get(column))
                        ? longest[row + 1][column + 1] + 1
                        : Math.max(longest[row + 1][column], longest[row][column + 1]);
            }
        }
        return longest;
    }
}
