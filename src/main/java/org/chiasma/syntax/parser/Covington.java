package org.chiasma.syntax.parser;

import java.util.Arrays;

/** Covington's (2001) non-projective algorithm as a transition system (Nivre 2007). It may leave several roots. */
final class Covington implements Configuration {
    /** By position; copied, never changed. */
    private final Subtree[] words;

    private final int top;
    private final int next;

    private Covington(Subtree[] words, int top, int next) {
        this.words = words;
        this.top = top;
        this.next = next;
    }

    static Covington start(Sentence sentence) {
        Subtree[] words = new Subtree[sentence.size()];
        Arrays.setAll(words, position -> Subtree.of(sentence, position));
        return new Covington(words, 0, 1);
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

    @Override
    public boolean permits(Move move) {
        return switch (move) {
            case SHIFT -> true;
            case LEFT -> top >= 0 && !words[top].isAttached() && rootOf(next) != top;
            case RIGHT -> top >= 0 && !words[next].isAttached() && rootOf(top) != next;
            case REDUCE -> top > 0;
        };
    }

    @Override
    public Configuration after(Move move) {
        return switch (move) {
            case SHIFT -> new Covington(words, next, next + 1);
            case LEFT -> linked(next, top);
            case RIGHT -> linked(top, next);
            case REDUCE -> new Covington(words, top - 1, next);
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
        return new Covington(changed, top - 1, next);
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
