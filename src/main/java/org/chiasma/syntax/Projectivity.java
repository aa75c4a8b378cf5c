package org.chiasma.syntax;

/** Crossing arcs in an array of heads, which count from 0 and are -1 for a root. */
final class Projectivity {
    private Projectivity() {}

    /** The dependent of the shortest arc that passes over a word not below its head, or -1 if there is none. */
    static int shortestCrossing(int[] heads) {
        int shortest = -1;
        int length = Integer.MAX_VALUE;
        for (int word = 0; word < heads.length; word++) {
            if (heads[word] >= 0 && Math.abs(heads[word] - word) < length && crosses(heads, word)) {
                shortest = word;
                length = Math.abs(heads[word] - word);
            }
        }
        return shortest;
    }

    /** New heads, with the shortest crossing arc moved one step up until none is left (Nivre and Nilsson 2005). */
    static int[] lift(int[] heads) {
        int[] lifted = heads.clone();
        for (int word = shortestCrossing(lifted); word >= 0; word = shortestCrossing(lifted)) {
            lifted[word] = lifted[lifted[word]];
        }
        return lifted;
    }

    private static boolean crosses(int[] heads, int word) {
        int head = heads[word];
        for (int between = Math.min(word, head) + 1; between < Math.max(word, head); between++) {
            int above = between;
            while (above >= 0 && above != head) {
                above = heads[above];
            }
            if (above != head) {
                return true;
            }
        }
        return false;
    }
}
