package org.chiasma.translate.extract;

import java.util.Arrays;
import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Sentences;
import org.chiasma.translate.rules.RuleTable;

/**
 * Counts how often each source side of a table occurs in text: once for each placement of its words, with at least one
 * word in each gap.
 */
final class SideFrequencies {
    /** Words after a gap lie within so many of the side's start, as in the phrases that rules are cut from. */
    private static final int SPAN = 10;

    private static final int SHARD = 256;

    private final RuleTable table;
    private final int[] counts;

    /** The current sentence in the table's word ids. */
    private int[] words = new int[0];

    private SideFrequencies(RuleTable table) {
        this.table = table;
        this.counts = new int[table.nodeCount()];
    }

    /** The frequency of each node of the table's source trie. */
    static int[] of(RuleTable table, Sentences text, Workers workers, Progress progress) {
        int[] ids = table.sourceWords().ids(text.vocabulary().words());
        List<SideFrequencies> parts = workers.accumulate(
                text.size(),
                SHARD,
                () -> new SideFrequencies(table),
                (part, from, to) -> {
                    for (int sentence = from; sentence < to; sentence++) {
                        part.count(Arrays.stream(text.ids(sentence))
                                .map(word -> ids[word])
                                .toArray());
                    }
                },
                progress);
        int[] total = parts.get(0).counts;
        for (SideFrequencies part : parts.subList(1, parts.size())) {
            Arrays.setAll(total, node -> total[node] + part.counts[node]);
        }
        return total;
    }

    private void count(int[] sentence) {
        words = sentence;
        for (int start = 0; start < words.length; start++) {
            takeWord(RuleTable.ROOT, start, start);
            takeGap(RuleTable.ROOT, start, start, false);
        }
    }

    private void takeWord(int node, int start, int position) {
        int child = position < words.length && words[position] >= 0 ? table.child(node, words[position]) : -1;
        if (child >= 0) {
            counts[child]++;
            takeWord(child, start, position + 1);
            takeGap(child, start, position + 1, true);
        }
    }

    /** Only a gap between words stretches: the extent of one at an edge does not make another placement. */
    private void takeGap(int node, int start, int position, boolean afterWord) {
        int child = position < words.length ? table.child(node, RuleTable.GAP) : -1;
        if (child < 0) {
            return;
        }
        counts[child]++;
        takeGap(child, start, position + 1, afterWord);
        int end = afterWord ? Math.max(position + 2, Math.min(words.length, start + SPAN)) : position + 2;
        for (int next = position + 1; next < end; next++) {
            takeWord(child, start, next);
        }
    }
}
