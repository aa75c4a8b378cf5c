package org.chiasma.reorder.post;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The stacks that look alike to every feature, as one state of a graph-structured stack (Huang and Sagae 2010). They
 * share their best top item, and differ in what lies under it.
 */
final class StackState {
    /** A state on which the top item can lie, with the score of shifting the item's first word there. */
    record Predictor(StackState state, float shift) {
        float score() {
            return state.score() + shift;
        }
    }

    StackItem top;

    /** The score of the actions that built the top item, but for the first shift. */
    float inside;

    /** The best first; none at the start. The list is shared between states, and never changed. */
    List<Predictor> predictors;

    /** The score of the best derivation of all that lies under the top item, and of the first shift. */
    private float outside;

    StackState(StackItem top, float inside, List<Predictor> predictors) {
        this.top = top;
        this.inside = inside;
        this.predictors = predictors;
        this.outside = predictors.isEmpty() ? 0 : predictors.get(0).score();
    }

    static StackState start() {
        return new StackState(StackItem.NOTHING, 0, List.of());
    }

    float score() {
        return outside + inside;
    }

    /** The best state under this one. Under the start is the start. */
    StackState below() {
        return predictors.isEmpty() ? this : predictors.get(0).state();
    }

    /** Equal for states that can be merged, and otherwise by a chance of 2^-64. */
    long signature() {
        return below().below().top.hashHead(below().top.hashAll(top.hashAll(0)));
    }

    /** Takes in a state with the same signature. */
    void absorb(StackState other) {
        if (other.inside > inside) {
            inside = other.inside;
            top = other.top;
        }
        List<Predictor> united = new ArrayList<>(predictors);
        for (Predictor predictor : other.predictors) {
            if (!united.contains(predictor)) {
                united.add(predictor.score() > united.get(0).score() ? 0 : united.size(), predictor);
            }
        }
        predictors = united;
        outside = united.get(0).score();
    }

    /** The actions of the best derivation. */
    IntArrayList history(Actions actions) {
        if (predictors.isEmpty()) {
            return new IntArrayList();
        }
        IntArrayList history = below().history(actions);
        actions.spell(top, history);
        return history;
    }
}
