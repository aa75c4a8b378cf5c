package org.chiasma.syntax.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.chiasma.syntax.Word;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of moves with its score, linked backwards.
 *
 * @param move what led here from {@code previous}; without meaning at the start
 * @param right whether every move was the oracle's; without meaning outside training
 */
record Derivation(Configuration state, @Nullable Derivation previous, Move move, float score, boolean right) {
    static Derivation start(Configuration state) {
        return new Derivation(state, null, Move.SHIFT, 0, true);
    }

    /** A move, and the configuration in which it is made. */
    record Step(Configuration state, Move move) {}

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        Derivation at = this;
        while (at.previous != null) {
            steps.add(new Step(at.previous.state, at.move));
            at = at.previous;
        }
        Collections.reverse(steps);
        return steps;
    }

    /** The heads that the moves gave. Of several headless words, the one with most dependents takes in the others. */
    int[] heads(int size) {
        int[] heads = new int[size];
        int[] dependents = new int[size];
        Arrays.fill(heads, Word.ROOT);
        for (Step step : steps()) {
            if (step.move == Move.LEFT || step.move == Move.RIGHT) {
                int top = step.state.top().position();
                int next = step.state.next().position();
                int head = step.move == Move.LEFT ? next : top;
                heads[top + next - head] = head;
                dependents[head]++;
            }
        }
        int root = -1;
        for (int word = 0; word < size; word++) {
            if (heads[word] == Word.ROOT && (root < 0 || dependents[word] > dependents[root])) {
                root = word;
            }
        }
        for (int word = 0; word < size; word++) {
            heads[word] = heads[word] == Word.ROOT && word != root ? root : heads[word];
        }
        return heads;
    }
}
