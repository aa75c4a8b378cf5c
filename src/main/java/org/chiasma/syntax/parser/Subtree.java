package org.chiasma.syntax.parser;

import org.chiasma.syntax.Word;

/**
 * A word with what features ask about its dependents so far. It is immutable, so a beam's hypotheses share it.
 *
 * @param position in the order of reading; -1 for {@link #NONE}
 * @param head the position of its head, or {@link Word#ROOT} while it has none
 */
record Subtree(int position, Token token, int head, Side left, Side right) {
    static final Subtree NONE = new Subtree(-1, Token.NONE, Word.ROOT, Side.EMPTY, Side.EMPTY);

    /**
     * The dependents on one side.
     *
     * @param outer the farthest
     * @param inner the one before that
     * @param tags the set of all their UPOS
     * @param marker the form of the farthest preposition, particle or the like; 0 for none
     * @param outerMarker the markers of {@code outer} itself
     * @param reach how far from the word its subtree ends on this side
     */
    record Side(Token outer, Token inner, int count, int tags, int marker, int outerMarker, int reach) {
        static final Side EMPTY = new Side(Token.NONE, Token.NONE, 0, 0, 0, 0, 0);

        Side with(Subtree dependent, int newReach) {
            Token added = dependent.token;
            int farthest = added.kind() == WordClass.MARKER ? added.form() : marker;
            return new Side(added, outer, count + 1, tags | added.bit(), farthest, dependent.markers(), newReach);
        }
    }

    static Subtree of(Sentence sentence, int position) {
        return position < sentence.size()
                ? new Subtree(position, sentence.token(position), Word.ROOT, Side.EMPTY, Side.EMPTY)
                : NONE;
    }

    boolean exists() {
        return position >= 0;
    }

    boolean isAttached() {
        return head != Word.ROOT;
    }

    int markers() {
        return 31 * left.marker + right.marker;
    }

    int first() {
        return position - left.reach;
    }

    int last() {
        return position + right.reach;
    }

    int dependents() {
        return left.count + right.count;
    }

    Subtree with(Subtree dependent) {
        return dependent.position < position
                ? new Subtree(position, token, head, left.with(dependent, position - dependent.first()), right)
                : new Subtree(position, token, head, left, right.with(dependent, dependent.last() - position));
    }

    Subtree under(Subtree newHead) {
        return new Subtree(position, token, newHead.position, left, right);
    }
}
