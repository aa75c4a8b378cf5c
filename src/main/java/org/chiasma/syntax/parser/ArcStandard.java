package org.chiasma.syntax.parser;

/** The arc-standard system (Nivre 2004), in which RIGHT returns Top to the hand. The last word in hand is the root. */
record ArcStandard(Sentence sentence, Pile stack, Subtree next, int unread, int stage) implements Configuration {
    static ArcStandard start(Sentence sentence) {
        return new ArcStandard(sentence, Pile.EMPTY, Subtree.of(sentence, 0), 1, 0);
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
    public boolean isFinal() {
        return unread == sentence.size() && !top().exists();
    }

    @Override
    public boolean permits(Move move) {
        return move == Move.SHIFT ? unread < sentence.size() : move != Move.REDUCE && top().exists();
    }

    @Override
    public Configuration after(Move move) {
        if (move == Move.SHIFT) {
            return new ArcStandard(sentence, stack.push(next), Subtree.of(sentence, unread), unread + 1, stage + 1);
        }
        Subtree joined = move == Move.LEFT ? next.with(top()) : top().with(next);
        return new ArcStandard(sentence, stack.pop(), joined, unread, stage + 1);
    }

    @Override
    public Move oracle(GoldTree gold) {
        if (gold.hasArc(next, top())) {
            return Move.LEFT;
        }
        return gold.hasArc(top(), next) && gold.isComplete(next) ? Move.RIGHT : Move.SHIFT;
    }
}
