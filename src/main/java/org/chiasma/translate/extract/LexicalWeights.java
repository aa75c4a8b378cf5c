package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleTableBuilder;
import org.chiasma.translate.rules.internal.Decimals;

/** The probabilities of linked words, and the lexical weights of rules that follow (Koehn, Och and Marcu 2003). */
final class LexicalWeights {
    private static final int EMPTY = -1;

    /** Moses keeps its word lexicon in a file with seven decimals, and its weights show that. */
    private static final double PRECISION = 1e7;

    /** How often a source and a target word were linked; a word without links is linked to the empty word. */
    private final Long2IntOpenHashMap pairs = new Long2IntOpenHashMap();

    /** By word id plus one. */
    private final int[] sourceTotals;

    private final int[] targetTotals;

    LexicalWeights(Corpus corpus, Alignment alignment, Progress progress) {
        sourceTotals = new int[corpus.source().vocabulary().size() + 1];
        targetTotals = new int[corpus.target().vocabulary().size() + 1];
        for (int pair = 0; pair < corpus.size(); pair++) {
            progress.checkCancelled();
            if (alignment.covers(pair) && !corpus.hasEmptySide(pair)) {
                count(corpus.source().ids(pair), corpus.target().ids(pair), alignment.links(pair));
            }
        }
    }

    /** The word pairs as a table, with both relative frequencies and the counts; the empty word is an empty side. */
    RuleTable table(Corpus corpus) {
        RuleTableBuilder table = RuleTable.builder(List.of("p(f|e)", "p(e|f)"));
        corpus.source().vocabulary().words().forEach(table::sourceWord);
        corpus.target().vocabulary().words().forEach(table::targetWord);
        for (long key : pairs.keySet().longStream().sorted().toArray()) {
            int source = (int) (key >>> 32) - 1;
            int target = (int) key - 1;
            float count = pairs.get(key);
            float[] values = {
                Decimals.rounded(count / targetTotals[target + 1]), Decimals.rounded(count / sourceTotals[source + 1])
            };
            Links links = source == EMPTY || target == EMPTY ? Links.NONE : Links.of(0, 0);
            table.add(side(source), side(target), links, values)
                    .counts(targetTotals[target + 1], sourceTotals[source + 1], count);
        }
        return table.build();
    }

    /** The weight of the target side given the source side. */
    double forward(int[] source, int[] target, Links links) {
        double weight = 1;
        for (int position = 0; position < target.length; position++) {
            double sum = 0;
            int linked = 0;
            for (int link = 0; link < links.size(); link++) {
                if (links.target(link) == position) {
                    int word = source[links.source(link)];
                    sum += share(word, target[position], sourceTotals[word + 1]);
                    linked++;
                }
            }
            if (target[position] >= 0) {
                weight *= linked > 0 ? sum / linked : share(EMPTY, target[position], sourceTotals[0]);
            }
        }
        return weight;
    }

    /** The weight of the source side given the target side. */
    double backward(int[] source, int[] target, Links links) {
        double weight = 1;
        int link = 0;
        for (int position = 0; position < source.length; position++) {
            double sum = 0;
            int first = link;
            for (; link < links.size() && links.source(link) == position; link++) {
                int word = target[links.target(link)];
                sum += share(source[position], word, targetTotals[word + 1]);
            }
            if (source[position] >= 0) {
                weight *= link > first ? sum / (link - first) : share(source[position], EMPTY, targetTotals[0]);
            }
        }
        return weight;
    }

    private double share(int source, int target, int total) {
        return Math.max(1, Math.rint(PRECISION * pairs.get(key(source, target)) / total)) / PRECISION;
    }

    private void count(int[] source, int[] target, Links links) {
        BitSet linkedSources = new BitSet();
        BitSet linkedTargets = new BitSet();
        for (int link = 0; link < links.size(); link++) {
            add(source[links.source(link)], target[links.target(link)]);
            linkedSources.set(links.source(link));
            linkedTargets.set(links.target(link));
        }
        for (int at = linkedSources.nextClearBit(0); at < source.length; at = linkedSources.nextClearBit(at + 1)) {
            add(source[at], EMPTY);
        }
        for (int at = linkedTargets.nextClearBit(0); at < target.length; at = linkedTargets.nextClearBit(at + 1)) {
            add(EMPTY, target[at]);
        }
    }

    private void add(int source, int target) {
        pairs.addTo(key(source, target), 1);
        sourceTotals[source + 1]++;
        targetTotals[target + 1]++;
    }

    private static int[] side(int word) {
        return word == EMPTY ? new int[0] : new int[] {word};
    }

    private static long key(int source, int target) {
        return (long) (source + 1) << 32 | (target + 1);
    }
}
