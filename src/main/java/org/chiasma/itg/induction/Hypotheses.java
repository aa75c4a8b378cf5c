package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chiasma.task.Progress;

/** The proposed cuts of a round, in groups that are priced and made together. */
final class Hypotheses {
    /** Group {@code g} has the places from {@code starts[g]} to {@code starts[g + 1]} of the other two arrays. */
    private final int[] starts;

    private final int[] rules;
    private final int[] cuts;

    /**
     * @param proposed the cuts of each of {@code owners}
     * @param grouped whether the cuts that take out the same piece form one group; else each stands alone
     */
    Hypotheses(RulePool pool, int[] owners, List<int[]> proposed, boolean grouped, Progress progress) {
        Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
        IntArrayList groups = new IntArrayList();
        for (int place = 0; place < owners.length; place++) {
            progress.checkCancelled();
            for (int cut : proposed.get(place)) {
                long key = grouped ? pool.get(owners[place]).fingerprint(Cuts.span(cut)) : groups.size();
                groups.add(numbers.computeIfAbsent(key, unseen -> numbers.size()));
            }
        }
        starts = new int[numbers.size() + 1];
        groups.forEach(group -> starts[group + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        rules = new int[groups.size()];
        cuts = new int[groups.size()];
        IntIterator group = groups.iterator();
        for (int place = 0; place < owners.length; place++) {
            progress.checkCancelled();
            for (int cut : proposed.get(place)) {
                int at = next[group.nextInt()]++;
                rules[at] = owners[place];
                cuts[at] = cut;
            }
        }
    }

    int size() {
        return starts.length - 1;
    }

    /** A lone binary cut whose piece is new can only pay for the sake of its other piece, which has a group too. */
    boolean mayPay(int group, WorkingGrammar grammar) {
        int first = starts[group];
        if (starts[group + 1] - first > 1) {
            return true;
        }
        Bisegment words = grammar.pool().get(rules[first]);
        int[] pieces = Cuts.pieces(cuts[first], words);
        long fingerprint = words.fingerprint(Cuts.span(cuts[first]));
        return pieces.length > 2
                || grammar.has(grammar.pool().find(fingerprint))
                || words.fingerprint(pieces[0]) == words.fingerprint(pieces[1]);
    }

    List<Trial.Candidate> candidates(int group) {
        List<Trial.Candidate> candidates = new ArrayList<>(starts[group + 1] - starts[group]);
        for (int at = starts[group]; at < starts[group + 1]; at++) {
            candidates.add(new Trial.Candidate(rules[at], cuts[at]));
        }
        return candidates;
    }
}
