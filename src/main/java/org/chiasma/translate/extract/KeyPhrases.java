package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Sentences;
import org.chiasma.translate.rules.RuleTable;

/**
 * The C-value of each source side of a table in source-language text, by which He et al. (2009) filter rules. For a side
 * of L symbols with frequency F, which N longer sides contain S times in all, it is (L - 1)(F - S / N), or (L - 1)F if
 * N is 0. The candidates that may contain a side are the table's own source sides, not all phrases of the text.
 */
public final class KeyPhrases {
    private final RuleTable table;

    /** By node of the source trie. */
    private final int[] frequencies;

    private final int[] nested;
    private final int[] containers;
    private final float[] values;

    /** The C-values of the rules that a threshold can drop, in rising order. */
    private final float[] sorted;

    private KeyPhrases(RuleTable table, int[] frequencies, Progress progress) {
        this.table = table;
        this.frequencies = frequencies;
        this.nested = new int[frequencies.length];
        this.containers = new int[frequencies.length];
        this.values = new float[frequencies.length];
        long[] byLength = IntStream.range(0, table.size())
                .filter(rule -> table.firstRule(table.node(rule)) == rule)
                .mapToLong(rule -> (long) -table.source(rule).length << 32 | rule)
                .sorted()
                .toArray();
        IntSet seen = new IntArraySet();
        for (int at = 0; at < byLength.length; at++) {
            if (at % 4096 == 0) {
                progress.report(at / (double) byLength.length);
            }
            score((int) byLength[at], seen);
        }
        FloatArrayList droppable = new FloatArrayList();
        IntStream.range(0, table.size())
                .filter(rule -> !isAlwaysKept(rule))
                .forEach(rule -> droppable.add(cValue(rule)));
        this.sorted = droppable.toFloatArray();
        Arrays.sort(sorted);
    }

    /** Scores a table on text: its training data's source side will do, but never the test set. */
    public static KeyPhrases of(RuleTable table, Sentences text, Workers workers, Progress progress) {
        int[] frequencies = SideFrequencies.of(table, text, workers, progress.part("Counting source sides", 0, 0.6));
        return new KeyPhrases(table, frequencies, progress.part("Finding key phrases", 0.6, 1));
    }

    /** F: how often the rule's source side occurs. */
    public int frequency(int rule) {
        return frequencies[table.node(rule)];
    }

    /** S: how often it occurs within longer sides. */
    public int nestedFrequency(int rule) {
        return nested[table.node(rule)];
    }

    /** N: how many longer sides of those that occur contain it. */
    public int containerCount(int rule) {
        return containers[table.node(rule)];
    }

    /** The C-value; infinite for a rule that is always kept. */
    public float cValue(int rule) {
        return values[table.node(rule)];
    }

    /** Whether the source side is one word, which would score 0 and leave it untranslatable, or has none, as glue. */
    public boolean isAlwaysKept(int rule) {
        return cValue(rule) == Float.POSITIVE_INFINITY;
    }

    public boolean keeps(int rule, double threshold) {
        return cValue(rule) >= (float) threshold;
    }

    /** The rules whose C-value is at least {@code threshold}, with their scores unchanged. */
    public RuleTable filter(double threshold) {
        return table.filter(rule -> keeps(rule, threshold));
    }

    /** The size of that table. */
    public int sizeAt(double threshold) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < (float) threshold) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return table.size() - low;
    }

    /** The lowest threshold that leaves at most this share (0 to 1) of the rules, as far as rules can be dropped. */
    public double thresholdFor(double share) {
        int dropped = Math.min(sorted.length, table.size() - (int) Math.floor(share * table.size()));
        if (dropped <= 0) {
            return 0;
        }
        int next = table.size() - sizeAt(Math.nextUp(sorted[dropped - 1]));
        return next < sorted.length ? sorted[next] : sorted[dropped - 1] + 1.0;
    }

    /** Scores a side once all longer ones are scored, and passes on the occurrences that they have not accounted for. */
    private void score(int rule, IntSet seen) {
        int node = table.node(rule);
        int[] side = table.source(rule);
        double inside = containers[node] == 0 ? 0 : nested[node] / (double) containers[node];
        boolean always = side.length <= 1 || isGlue(side);
        values[node] = always
                ? Float.POSITIVE_INFINITY
                : (float) Math.max(0, (side.length - 1) * (frequencies[node] - inside));
        seen.clear();
        for (int from = 0; from < side.length && frequencies[node] > 0; from++) {
            int part = RuleTable.ROOT;
            for (int to = from; to < side.length && part >= 0; to++) {
                part = table.child(part, side[to]);
                if (part >= 0 && part != node && seen.add(part)) {
                    // Longer sides that overlap can account for one occurrence twice.
                    nested[part] += Math.max(0, frequencies[node] - nested[node]);
                    containers[part]++;
                }
            }
        }
    }

    private boolean isGlue(int[] side) {
        return Arrays.stream(side)
                .allMatch(symbol -> symbol < 0 || isBoundary(table.sourceWords().word(symbol)));
    }

    private static boolean isBoundary(String word) {
        return word.equals("<s>") || word.equals("</s>");
    }
}
