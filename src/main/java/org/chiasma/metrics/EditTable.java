package org.chiasma.metrics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Edit distance within tercom's band around the diagonal, as sacreBLEU draws it. Cell (i, j) lies after i words of the
 * hypothesis and j of the reference. The band depends on the lengths alone, so with the cost of reaching each cell and
 * of finishing from it, a rearranged hypothesis needs only the rows in which it differs.
 */
final class EditTable {
    private static final int BAND = 25;
    private static final int UNREACHABLE = 1 << 29;

    private final int[] reference;

    /** Row i has the cells from {@code first[i]} up to but not including {@code end[i]}. */
    private final int[] first;

    private final int[] end;

    /** Both are indexed by i, then by j - first[i]. */
    private final int[][] before;

    private final int[][] after;

    /** Two rows for trial rearrangements to alternate between. */
    private final int[][] scratch;

    private int[] hypothesis;

    EditTable(int[] hypothesis, int[] reference) {
        int rows = hypothesis.length + 1;
        this.hypothesis = hypothesis;
        this.reference = reference;
        this.first = new int[rows];
        this.end = new int[rows];
        this.before = new int[rows][];
        this.after = new int[rows][];
        this.scratch = new int[2][reference.length + 1];
        double slope = reference.length / (double) Math.max(1, hypothesis.length);
        int band = slope / 2 > BAND ? (int) Math.ceil(slope / 2 + BAND) : BAND;
        for (int i = 0; i < rows; i++) {
            int diagonal = (int) (i * slope);
            first[i] = Math.max(0, diagonal - band);
            end[i] = i == 0 || i == rows - 1 ? reference.length + 1 : Math.min(reference.length + 1, diagonal + band);
            before[i] = new int[end[i] - first[i]];
            after[i] = new int[end[i] - first[i]];
        }
        Arrays.setAll(before[0], j -> j);
        int last = rows - 1;
        Arrays.setAll(after[last], cell -> reference.length - first[last] - cell);
        replace(hypothesis, 0, hypothesis.length);
    }

    /** The edit distance without a band, when an insertion or deletion costs 1. */
    static int full(int[] hypothesis, int[] reference, int substitutionCost) {
        int[] row = IntStream.rangeClosed(0, reference.length).toArray();
        for (int word : hypothesis) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int paired = diagonal + (word == reference[j - 1] ? 0 : substitutionCost);
                diagonal = row[j];
                row[j] = Math.min(paired, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[reference.length];
    }

    int distance() {
        return costToReach(hypothesis.length, reference.length);
    }

    /** The fewest edits that lead to cell (i, j); more than any real cost outside the band. */
    int costToReach(int i, int j) {
        return cell(before[i], i, j);
    }

    /** Takes a new hypothesis, which differs from the last only at the positions {@code from} up to {@code to}. */
    void replace(int[] words, int from, int to) {
        hypothesis = words;
        for (int i = from + 1; i <= words.length; i++) {
            forward(before[i - 1], i, words[i - 1], before[i]);
        }
        for (int i = to - 1; i >= 0; i--) {
            backward(i);
        }
    }

    /** The distance that {@link #replace} would lead to. */
    int distanceOf(int[] words, int from, int to) {
        int[] row = before[from];
        for (int i = from + 1; i <= to; i++) {
            forward(row, i, words[i - 1], scratch[i % 2]);
            row = scratch[i % 2];
        }
        int[] rest = after[to];
        int least = UNREACHABLE;
        for (int cell = 0; cell < rest.length; cell++) {
            least = Math.min(least, row[cell] + rest[cell]);
        }
        return least;
    }

    private void forward(int[] above, int i, int word, int[] row) {
        int from = first[i];
        int to = end[i];
        int aboveFrom = first[i - 1];
        int aboveTo = end[i - 1];
        int diagonal = cell(above, i - 1, from - 1);
        int left = UNREACHABLE;
        for (int j = from; j < to; j++) {
            int up = j < aboveTo ? above[j - aboveFrom] : UNREACHABLE;
            int paired = j > 0 && word == reference[j - 1] ? diagonal : diagonal + 1;
            left = Math.min(paired, Math.min(up, left) + 1);
            row[j - from] = left;
            diagonal = up;
        }
    }

    private void backward(int i) {
        int[] below = after[i + 1];
        int diagonal = cell(below, i + 1, end[i]);
        int right = UNREACHABLE;
        for (int j = end[i] - 1; j >= first[i]; j--) {
            int down = cell(below, i + 1, j);
            int paired = j < reference.length && hypothesis[i] == reference[j] ? diagonal : diagonal + 1;
            right = Math.min(paired, Math.min(down, right) + 1);
            after[i][j - first[i]] = right;
            diagonal = down;
        }
    }

    private int cell(int[] row, int i, int j) {
        return j >= first[i] && j < end[i] ? row[j - first[i]] : UNREACHABLE;
    }
}
