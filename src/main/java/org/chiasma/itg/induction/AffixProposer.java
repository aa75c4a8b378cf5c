package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.chiasma.itg.internal.Spans;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * Proposes each biaffix: a prefix or suffix of the source side with one of the target side (Saers, Addanki and Wu 2013).
 * A biaffix can only be shared if both its sides are, so the others are never listed.
 */
final class AffixProposer implements Proposer {
    private static final int SHARD = 256;

    private final RulePool pool;
    private final boolean deletions;

    AffixProposer(RulePool pool, boolean deletions) {
        this.pool = pool;
        this.deletions = deletions;
    }

    @Override
    public List<int[]> propose(int[] rules, Workers workers, Progress progress) {
        List<Affixes> sides = workers.map(
                2,
                1,
                side -> new Affixes(rules, rule -> side == 0 ? pool.get(rule).source : pool.get(rule).target, progress),
                progress.part(0, 0.5));
        return workers.map(
                rules.length,
                SHARD,
                place -> cuts(pool.get(rules[place]), sides.get(0), sides.get(1)),
                progress.part(0.5, 1));
    }

    private int[] cuts(Bisegment rule, Affixes sources, Affixes targets) {
        int rows = rule.source.length;
        int columns = rule.target.length;
        int[] sourceReach = {sources.shared(rule.source, false), sources.shared(rule.source, true)};
        int[] targetReach = {targets.shared(rule.target, false), targets.shared(rule.target, true)};
        IntArrayList cuts = new IntArrayList();
        for (int sourceEnd = 0; sourceEnd < 2; sourceEnd++) {
            for (int targetEnd = 0; targetEnd < 2; targetEnd++) {
                for (int height = 1; height <= sourceReach[sourceEnd]; height++) {
                    for (int width = 0; width <= targetReach[targetEnd]; width++) {
                        int source = sourceEnd * (rows - height);
                        int target = targetEnd * (columns - width);
                        int cut = Cuts.of(
                                Spans.of(source, source + height, target, target + width), sourceEnd != targetEnd);
                        if (Cuts.isUsable(Cuts.pieces(cut, rule), deletions)) {
                            cuts.add(cut);
                        }
                    }
                }
            }
        }
        return cuts.toIntArray();
    }

    /** How often each word sequence starts or ends a side of a rule. */
    private static final class Affixes {
        private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();

        Affixes(int[] rules, IntFunction<int[]> sides, Progress progress) {
            for (int rule : rules) {
                progress.checkCancelled();
                int[] words = sides.apply(rule);
                for (int length = 1; length < words.length; length++) {
                    counts.addTo(affix(words, length, false), 1);
                    counts.addTo(affix(words, length, true), 1);
                }
                counts.addTo(affix(words, words.length, false), 1);
            }
        }

        /** The length of the longest prefix or suffix that occurs again. */
        int shared(int[] words, boolean suffix) {
            int length = words.length;
            while (length > 0 && counts.get(affix(words, length, suffix)) < 2) {
                length--;
            }
            return length;
        }

        private static long affix(int[] words, int length, boolean suffix) {
            return suffix
                    ? Bisegment.side(words, words.length - length, words.length)
                    : Bisegment.side(words, 0, length);
        }
    }
}
