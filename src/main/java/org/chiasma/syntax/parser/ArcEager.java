package org.chiasma.syntax.parser;

/**
 * Nivre's (2003) arc-eager system, starting from an empty stack. The last word leaves the hand only if that completes
 * one tree, so no word is left over.
 *
 * @param headless how many words on the stack have no head
 */
record ArcEager(Sentence sentence, Pile stack, Subtree next, int headless, int stage) implements Configuration {
    static ArcEager start(Sentence sentence) {
        return new ArcEager(sentence, Pile.EMPTY, Subtree.of(sentence, 0), 0, 0);
    }

    @Override
    public Subtree top() {
        return stack.top();
    }

    @Override
    public Subtree second() {
        return stack.pop().top();
    }

    @Override
    public Subtree third() {
        return stack.pop().pop().top();
    }

    @Override
    public int unread() {
        return next.exists() ? next.position() + 1 : sentence.size();
    }

    @Override
    public boolean isFinal() {
        return !next.exists() && !second().exists();
    }

    @Override
    public boolean permits(Move move) {
        boolean more = unread() < sentence.size();
        return switch (move) {
            case SHIFT -> next.exists() && (more || headless == 0);
            case LEFT -> next.exists() && top().exists() && !top().isAttached();
            case RIGHT -> next.exists() && top().exists() && (more || headless == 1);
            case REDUCE -> top().isAttached();
        };
    }

    @Override
    public Configuration after(Move move) {
        return switch (move) {
            case SHIFT -> then(stack.push(next), Subtree.of(sentence, unread()), headless + 1);
            case LEFT -> then(stack.pop(), next.with(top()), headless - 1);
            case RIGHT ->
                then(
                        stack.pop().push(top().with(next)).push(next.under(top())),
                        Subtree.of(sentence, unread()),
                        headless);
            case REDUCE -> then(stack.pop(), next, headless);
        };
    }

    @Override
    public Move oracle(GoldTree gold) {
        if (gold.hasArc(next, top())) {
            return Move.LEFT;
        }
        if (gold.hasArc(top(), next)) {
            return Move.RIGHT;
        }
        return !next.exists() || (top().isAttached() && gold.linksBefore(next, top())) ? Move.REDUCE : Move.SHIFT;
    }

    private ArcEager then(Pile newStack, Subtree newNext, int newHeadless) {
        return new ArcEager(sentence, newStack, newNext, newHeadless, stage + 1);
    }
}
