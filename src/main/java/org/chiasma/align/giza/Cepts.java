package org.chiasma.align.giza;

import java.util.Arrays;

/**
 * An alignment that hill-climbing can change. A cept is a source word with the target positions that it generates
 * (Brown et al. 1993).
 */
final class Cepts {
    /** One more than a cept may keep, since a swap and an explanation overfill one for a moment. */
    private static final int CAPACITY = Fertilities.MAX + 1;

    private final int[] sourceOf;
    private final int[] fertilities;

    /** The target positions of source word {@code s} ascend from {@code s * CAPACITY}. The empty word has none here. */
    private final int[] members;

    /** Starts with every target word on the empty word. */
    private Cepts(int sourceLength, int targetLength) {
        sourceOf = new int[targetLength];
        fertilities = new int[sourceLength + 1];
        fertilities[WordIds.EMPTY] = targetLength;
        members = new int[fertilities.length * CAPACITY];
    }

    /** Takes each target word's source position. No source word may be chosen more than the highest fertility. */
    static Cepts of(int sourceLength, int... choices) {
        Cepts cepts = new Cepts(sourceLength, choices.length);
        for (int target = 0; target < choices.length; target++) {
            cepts.move(target, choices[target]);
        }
        return cepts;
    }

    /**
     * Follows {@code choices} as far as IBM 3 and 4 allow: a source word takes at most the highest fertility, and the
     * empty word at most half of the target. A word that finds its choice full goes to its best translation with room.
     */
    static Cepts feasible(WordIds pair, int[] choices, double[][] translations) {
        int[] room = new int[pair.sourceLength() + 1];
        Arrays.fill(room, Fertilities.MAX);
        room[WordIds.EMPTY] = choices.length / 2;
        Cepts cepts = new Cepts(pair.sourceLength(), choices.length);
        for (int target = 0; target < choices.length; target++) {
            int source = room[choices[target]] > 0 ? choices[target] : bestWithRoom(translations[target], room);
            room[source]--;
            cepts.move(target, source);
        }
        return cepts;
    }

    Cepts copy() {
        return of(fertilities.length - 1, sourceOf);
    }

    int sourceOf(int target) {
        return sourceOf[target];
    }

    int fertility(int source) {
        return fertilities[source];
    }

    /** The target position that is number {@code rank}, from 0, in a source word's cept. */
    int member(int source, int rank) {
        return members[source * CAPACITY + rank];
    }

    /** The nearest source word to the left that generates anything, or 0. */
    int previous(int source) {
        int previous = source - 1;
        while (previous > 0 && fertilities[previous] == 0) {
            previous--;
        }
        return previous;
    }

    /** The nearest source word to the right that generates anything; 0 if there is none, and for the empty word. */
    int next(int source) {
        int next = source + 1;
        while (next < fertilities.length && fertilities[next] == 0) {
            next++;
        }
        return source == WordIds.EMPTY || next == fertilities.length ? 0 : next;
    }

    /** The mean of a cept's positions, rounded up. For source position 0 it is -1, the position before the target. */
    int centre(int source) {
        if (source == 0) {
            return -1;
        }
        int fertility = fertilities[source];
        int sum = member(source, 0);
        for (int rank = 1; rank < fertility; rank++) {
            sum += member(source, rank);
        }
        return centre(sum, fertility);
    }

    /** The centre of {@code size} positions that add up to {@code sum}. */
    static int centre(int sum, int size) {
        return size == 1 ? sum : (sum + size - 1) / size;
    }

    void move(int target, int source) {
        leave(target, sourceOf[target]);
        join(target, source);
        sourceOf[target] = source;
    }

    private void leave(int target, int source) {
        fertilities[source]--;
        if (source != WordIds.EMPTY) {
            int end = source * CAPACITY + fertilities[source];
            for (int place = source * CAPACITY; place < end; place++) {
                if (members[place] >= target) {
                    members[place] = members[place + 1];
                }
            }
        }
    }

    private void join(int target, int source) {
        if (source != WordIds.EMPTY) {
            int place = source * CAPACITY + fertilities[source];
            while (place > source * CAPACITY && members[place - 1] > target) {
                members[place] = members[place - 1];
                place--;
            }
            members[place] = target;
        }
        fertilities[source]++;
    }

    private static int bestWithRoom(double[] translations, int[] room) {
        int best = -1;
        for (int source = 0; source < room.length; source++) {
            if (room[source] > 0 && (best < 0 || translations[source] > translations[best])) {
                best = source;
            }
        }
        return best;
    }
}
