package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import org.chiasma.task.Progress;

/** How many training pairs have a rule's source side, its target side, and both; every pair has an empty side. */
public record Cooccurrence(int source, int target, int both) {
    static List<Cooccurrence> count(List<Bisegment> rules, List<Bisegment> pairs, Progress progress) {
        Long2IntOpenHashMap sources = new Long2IntOpenHashMap();
        Long2IntOpenHashMap targets = new Long2IntOpenHashMap();
        Long2IntOpenHashMap both = new Long2IntOpenHashMap();
        for (Bisegment rule : rules) {
            sources.put(Bisegment.side(rule.source), 0);
            targets.put(Bisegment.side(rule.target), 0);
            both.put(rule.fingerprint, 0);
        }
        for (Bisegment pair : pairs) {
            progress.checkCancelled();
            long[] targetSides = countSides(pair.target, targets);
            for (long source : countSides(pair.source, sources)) {
                for (long target : targetSides) {
                    long rule = Bisegment.paired(source, target);
                    if (both.containsKey(rule)) {
                        both.addTo(rule, 1);
                    }
                }
            }
        }
        return rules.stream()
                .map(rule -> new Cooccurrence(
                        sources.get(Bisegment.side(rule.source)),
                        targets.get(Bisegment.side(rule.target)),
                        both.get(rule.fingerprint)))
                .toList();
    }

    /** Returns the distinct sides that a sentence has. */
    private static long[] countSides(int[] words, Long2IntOpenHashMap counts) {
        long[] sides = new LongOpenHashSet(new Stretches(words, counts.keySet()).fingerprints).toLongArray();
        for (long side : sides) {
            counts.addTo(side, 1);
        }
        return sides;
    }
}
