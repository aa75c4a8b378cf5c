package org.chiasma.metrics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * METEOR's one-to-one matching. Each stage links as many free words as it can, with few crossings. Equal words are
 * always linked in order, so the only choice is which to leave out when one sentence has more of them. That choice is
 * made exactly for one word at a time, given the other links, until none improves; ties go to links that join a chunk.
 */
final class WordMatching {
    private static final int FREE = -1;
    private static final int MOST_PASSES = 8;

    /** The positions in each sentence of one word's free occurrences. */
    private record Group(IntList hypothesis, IntList reference) {
        int links() {
            return Math.min(hypothesis.size(), reference.size());
        }
    }

    /** For each position, the position in the other sentence, or FREE. */
    private final int[] toReference;

    private final int[] toHypothesis;

    WordMatching(int hypothesisLength, int referenceLength) {
        toReference = new int[hypothesisLength];
        toHypothesis = new int[referenceLength];
        Arrays.fill(toReference, FREE);
        Arrays.fill(toHypothesis, FREE);
    }

    /** Links free words that have equal forms. */
    void addStage(List<String> hypothesis, List<String> reference) {
        Map<String, Group> groups = new LinkedHashMap<>();
        for (int position = 0; position < toReference.length; position++) {
            if (toReference[position] == FREE) {
                groups.computeIfAbsent(
                                hypothesis.get(position), word -> new Group(new IntArrayList(), new IntArrayList()))
                        .hypothesis()
                        .add(position);
            }
        }
        for (int position = 0; position < toHypothesis.length; position++) {
            Group group = groups.get(reference.get(position));
            if (group != null && toHypothesis[position] == FREE) {
                group.reference().add(position);
            }
        }
        List<Group> open = new ArrayList<>();
        for (Group group : groups.values()) {
            if (group.hypothesis().size() == group.reference().size()) {
                linkInOrder(group);
            } else if (group.links() > 0) {
                open.add(group);
            }
        }
        settle(open);
    }

    int matches() {
        return (int)
                Arrays.stream(toReference).filter(partner -> partner != FREE).count();
    }

    int chunks() {
        return (int) IntStream.range(0, toReference.length)
                .filter(at -> toReference[at] != FREE && !isLink(toReference, at - 1, toReference[at] - 1))
                .count();
    }

    private void linkInOrder(Group group) {
        for (int link = 0; link < group.links(); link++) {
            toReference[group.hypothesis().getInt(link)] = group.reference().getInt(link);
            toHypothesis[group.reference().getInt(link)] = group.hypothesis().getInt(link);
        }
    }

    private void settle(List<Group> open) {
        int[] previous = new int[0];
        for (int pass = 0; pass < MOST_PASSES && !Arrays.equals(previous, toReference); pass++) {
            previous = toReference.clone();
            for (Group group : open) {
                if (group.hypothesis().size() < group.reference().size()) {
                    relink(group.hypothesis(), toReference, group.reference(), toHypothesis);
                } else {
                    relink(group.reference(), toHypothesis, group.hypothesis(), toReference);
                }
            }
        }
    }

    /** Links each of {@code few} to one of {@code many}, in order. The k-th takes the (k + skipped)-th. */
    private static void relink(IntList few, int[] fewPartners, IntList many, int[] manyPartners) {
        few.intStream().forEach(position -> fewPartners[position] = FREE);
        many.intStream().forEach(position -> manyPartners[position] = FREE);
        int spare = many.size() - few.size();
        long crossingCost = 2L * few.size() + 1;
        long[] least = new long[spare + 1];
        BitSet[] taken = new BitSet[few.size()];
        for (int k = 0; k < few.size(); k++) {
            int position = few.getInt(k);
            int[] crossings = crossings(position, manyPartners);
            taken[k] = new BitSet();
            for (int skipped = 0; skipped <= spare; skipped++) {
                int partner = many.getInt(k + skipped);
                int joins = (isLink(fewPartners, position - 1, partner - 1) ? 1 : 0)
                        + (isLink(fewPartners, position + 1, partner + 1) ? 1 : 0);
                long cost = least[skipped] + crossingCost * crossings[partner] - joins;
                taken[k].set(skipped, skipped == 0 || cost < least[skipped - 1]);
                least[skipped] = taken[k].get(skipped) ? cost : least[skipped - 1];
            }
        }
        int skipped = spare;
        for (int k = few.size() - 1; k >= 0; k--) {
            skipped = taken[k].previousSetBit(skipped);
            fewPartners[few.getInt(k)] = many.getInt(k + skipped);
            manyPartners[many.getInt(k + skipped)] = few.getInt(k);
        }
    }

    /** For each free place in the other sentence, the crossings of a link from {@code position}, less a constant. */
    private static int[] crossings(int position, int[] partnersOfOther) {
        int[] crossings = new int[partnersOfOther.length];
        int running = 0;
        for (int place = 0; place < crossings.length; place++) {
            if (partnersOfOther[place] != FREE) {
                running += Integer.signum(partnersOfOther[place] - position);
            }
            crossings[place] = running;
        }
        return crossings;
    }

    private static boolean isLink(int[] partners, int position, int partner) {
        return position >= 0 && position < partners.length && partner != FREE && partners[position] == partner;
    }
}
