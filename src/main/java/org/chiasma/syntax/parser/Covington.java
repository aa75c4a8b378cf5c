package org.chiasma.syntax.parser;

import java.util.Arrays;

/**
 * Covington's (2001) non-projective algorithm as a transition system (Nivre 2007). It may leave several roots. Words that
 * can have no arc with Next are passed over, and NO-ARC must lead to an arc: otherwise many derivations would give one
 * tree, and fill the beam.
 */
final class Covington implements Configuration {
    /** By position; copied, never changed. */
    private final Subtree[] words;

    private final int top;
    private final int next;

    /** Whether the last move was NO-ARC. */
    private final boolean seeking;

    /** Top is the first word from {@code nearest} backwards that can have an arc with Next. */
    private Covington(Subtree[] words, int nearest, int next, boolean seeking) {
        this.words = words;
        this.next = next;
        this.seeking = seeking;
        this.top = next < words.length ? linkable(nearest) : -1;
    }

    static Covington start(Sentence sentence) {
        Subtree[] words = new Subtree[sentence.size()];
        Arrays.setAll(words, position -> Subtree.of(sentence, position));
        return new Covington(words, 0, 1, false);
    }

    @Override
    public Subtree top() {
        return at(top);
    }

    /** The nearest word before Top that still lacks a head. */
    @Override
    public Subtree second() {
        int position = top - 1;
        while (position >= 0 && words[position].isAttached()) {
            position--;
        }
        return at(position);
    }

    /** The head of Top. */
    @Override
    public Subtree third() {
        return at(top().head());
    }

    @Override
    public Subtree next() {
        return at(next);
    }

    @Override
    public int unread() {
        return next + 1;
    }

    @Override
    public int stage() {
        return next;
    }

    @Override
    public boolean isFinal() {
        return next == words.length;
    }

    /** 1 for a word between them that has no head, and 2 for an arc that passes over Top. */
    @Override
    public int obstacles() {
        int obstacles = top >= 0 && next().first() < top ? 2 : 0;
        for (int word = top + 1; top >= 0 && word < next; word++) {
            if (!words[word].isAttached()) {
                obstacles |= 1;
            } else if (words[word].head() < top || words[word].first() < top) {
                obstacles |= 2;
            }
        }
        return obstacles;
    }

    @Override
    public boolean permits(Move move) {
        return switch (move) {
            case SHIFT -> !seeking;
            case LEFT -> top >= 0 && canHead(next, top);
            case RIGHT -> top >= 0 && canHead(top, next);
            case REDUCE -> linkable(top - 1) >= 0;
        };
    }

    @Override
    public Configuration after(Move move) {
        return switch (move) {
            case SHIFT -> new Covington(words, next, next + 1, false);
            case LEFT -> linked(next, top);
            case RIGHT -> linked(top, next);
            case REDUCE -> new Covington(words, top - 1, next, true);
        };
    }

    @Override
    public Move oracle(GoldTree gold) {
        if (gold.hasArc(next(), top())) {
            return Move.LEFT;
        }
        if (gold.hasArc(top(), next())) {
            return Move.RIGHT;
        }
        return gold.linksBefore(next(), top()) ? Move.REDUCE : Move.SHIFT;
    }

    private Covington linked(int head, int dependent) {
        Subtree[] changed = words.clone();
        changed[head] = words[head].with(words[dependent]);
        changed[dependent] = words[dependent].under(words[head]);
        return new Covington(changed, top - 1, next, false);
    }

    private int linkable(int nearest) {
        int word = nearest;
        while (word >= 0 && !canHead(next, word) && !canHead(word, next)) {
            word--;
        }
        return Math.max(-1, word);
    }

    private boolean canHead(int head, int dependent) {
        return !words[dependent].isAttached() && rootOf(head) != dependent;
    }

    private int rootOf(int word) {
        int root = word;
        while (words[root].isAttached()) {
            root = words[root].head();
        }
        return root;
    }

    private Subtree at(int position) {
        return position >= 0 && position < words.length ? words[position] : Subtree.NONE;
    }
}
