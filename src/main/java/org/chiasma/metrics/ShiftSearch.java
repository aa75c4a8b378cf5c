package org.chiasma.metrics;

/**
 * TER's greedy search: while some shift of a phrase lowers the edit distance, make the best. The limits and the order
 * of preference are those of tercom as sacreBLEU has them, since another choice among equals gives another score.
 */
final class ShiftSearch {
    private static final int LONGEST_PHRASE = 10;
    private static final int FARTHEST_MATCH = 50;

    /** For a whole sentence. The round in which it is reached makes no shift. */
    private static final int MOST_TRIALS = 1000;

    /** Moves {@code length} words from {@code start} to before the word that is now at {@code target}. */
    private record Shift(int start, int length, int target, int gain) {
        static final Shift NONE = new Shift(0, 0, 0, 0);

        /** The highest gain wins, then the longest phrase, the earliest phrase and the earliest target. */
        boolean beats(Shift other) {
            if (gain != other.gain) {
                return gain > other.gain;
            }
            if (length != other.length) {
                return length > other.length;
            }
            return start != other.start ? start < other.start : target < other.target;
        }
    }

    private final int[] reference;
    private final int[] words;
    private final int[] trial;
    private final EditTable table;

    /** For each reference word, the hypothesis position that it is paired with or else follows; -1 for none. */
    private final int[] partner;

    private final boolean[] wrongInHypothesis;
    private final boolean[] wrongInReference;
    private int trials;

    private ShiftSearch(int[] hypothesis, int[] reference) {
        this.reference = reference;
        this.words = hypothesis.clone();
        this.trial = new int[hypothesis.length];
        this.table = new EditTable(words, reference);
        this.partner = new int[reference.length];
        this.wrongInHypothesis = new boolean[hypothesis.length];
        this.wrongInReference = new boolean[reference.length];
    }

    /** The shifts made plus the edit distance that is left. */
    static int edits(int[] hypothesis, int[] reference) {
        ShiftSearch search = new ShiftSearch(hypothesis, reference);
        int shifts = 0;
        while (search.shiftOnce()) {
            shifts++;
        }
        return shifts + search.table.distance();
    }

    private boolean shiftOnce() {
        traceBack();
        Shift best = Shift.NONE;
        for (int start = 0; start < words.length && trials < MOST_TRIALS; start++) {
            int last = Math.min(reference.length - 1, start + FARTHEST_MATCH);
            for (int match = Math.max(0, start - FARTHEST_MATCH); match <= last; match++) {
                if (words[start] == reference[match]) {
                    best = bestOfPhrases(start, match, best);
                }
            }
        }
        if (trials >= MOST_TRIALS || best.gain() <= 0) {
            return false;
        }
        int landing = landing(best.start(), best.length(), best.target());
        int from = Math.min(best.start(), landing);
        int to = Math.max(best.start(), landing) + best.length();
        rearrange(best.start(), best.length(), landing);
        System.arraycopy(trial, from, words, from, to - from);
        table.replace(words, from, to);
        return true;
    }

    /** Tries the phrases from {@code start} that the reference has at {@code match} and that are wrong in both. */
    private Shift bestOfPhrases(int start, int match, Shift bestSoFar) {
        Shift best = bestSoFar;
        boolean wrongHere = false;
        boolean wrongThere = false;
        int longest = Math.min(LONGEST_PHRASE, Math.min(words.length - start, reference.length - match));
        for (int length = 1;
                length <= longest && words[start + length - 1] == reference[match + length - 1];
                length++) {
            wrongHere |= wrongInHypothesis[start + length - 1];
            wrongThere |= wrongInReference[match + length - 1];
            boolean inPlace = start <= partner[match] && partner[match] < start + length;
            if (wrongHere && wrongThere && !inPlace) {
                best = bestOfTargets(start, match, length, best);
            }
        }
        return best;
    }

    private Shift bestOfTargets(int start, int match, int length, Shift bestSoFar) {
        Shift best = bestSoFar;
        int previous = -1;
        for (int behind = match - 1; behind < match + length; behind++) {
            int target = behind < 0 ? 0 : partner[behind] + 1;
            if (target != previous) {
                trials++;
                best = better(start, length, target, best);
            }
            previous = target;
        }
        return best;
    }

    private Shift better(int start, int length, int target, Shift best) {
        int landing = landing(start, length, target);
        rearrange(start, length, landing);
        int distance = table.distanceOf(trial, Math.min(start, landing), Math.max(start, landing) + length);
        Shift shift = new Shift(start, length, target, table.distance() - distance);
        return shift.beats(best) ? shift : best;
    }

    /** Where the phrase begins after the shift. A target inside the phrase moves it right, by so many words. */
    private int landing(int start, int length, int target) {
        return target > start + length ? target - length : Math.min(target, words.length - length);
    }

    /** Writes to {@code trial} the positions that the shift changes, and no others. */
    private void rearrange(int start, int length, int landing) {
        System.arraycopy(words, start, trial, landing, length);
        if (landing < start) {
            System.arraycopy(words, landing, trial, landing + length, start - landing);
        } else {
            System.arraycopy(words, start + length, trial, start, landing - start);
        }
    }

    /** Follows the cheapest path from its end, preferring a pair of words, then a spare word of the hypothesis. */
    private void traceBack() {
        int i = words.length;
        int j = reference.length;
        while (i > 0 || j > 0) {
            int cost = table.costToReach(i, j);
            boolean differ = i == 0 || j == 0 || words[i - 1] != reference[j - 1];
            if (i > 0 && j > 0 && table.costToReach(i - 1, j - 1) + (differ ? 1 : 0) == cost) {
                i--;
                j--;
                partner[j] = i;
                wrongInHypothesis[i] = differ;
                wrongInReference[j] = differ;
            } else if (i > 0 && table.costToReach(i - 1, j) + 1 == cost) {
                i--;
                wrongInHypothesis[i] = true;
            } else {
                j--;
                partner[j] = i - 1;
                wrongInReference[j] = true;
            }
        }
    }
}
