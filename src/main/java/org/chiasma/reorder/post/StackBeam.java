package org.chiasma.reorder.post;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chiasma.learn.internal.ActionWeights;
import org.chiasma.learn.internal.FeatureKeys;
import org.jspecify.annotations.Nullable;

/** The beam of the shift-reduce parser over one string. */
final class StackBeam {
    /** An action that could be taken; a reduce names the state that holds its left child. */
    private record Move(StackState state, int action, StackState.@Nullable Predictor under, float gain, float score) {}

    private static final Comparator<Move> BEST_FIRST = (first, second) -> Float.compare(second.score(), first.score());

    private final Actions actions;
    private final ActionWeights weights;
    private final StackFeatures features;
    private final int width;
    private final boolean merging;

    /** The tags that each word may have. */
    private final int[][] shifts;

    private List<StackState> states = List.of(StackState.start());
    private int steps;

    StackBeam(
            List<String> words,
            Actions actions,
            ActionWeights weights,
            StackFeatures features,
            int width,
            boolean merging) {
        this.actions = actions;
        this.weights = weights;
        this.features = features;
        this.width = width;
        this.merging = merging;
        this.shifts = words.stream().map(actions::shifts).toArray(int[][]::new);
    }

    /** Best first. There are none if the rules lead nowhere. */
    List<StackState> states() {
        return states;
    }

    /** There are n shifts and n - 1 reduces, each with the step for its article. */
    boolean isFinished() {
        return steps == 2 * (2 * shifts.length - 1) || states.isEmpty();
    }

    void advance() {
        List<Move> moves = new ArrayList<>();
        for (StackState state : states) {
            if (steps % 2 == 0) {
                offerShiftsAndReduces(state, moves);
            } else {
                offerInsertions(state, moves);
            }
        }
        moves.sort(BEST_FIRST);
        List<StackState> next = new ArrayList<>();
        Long2ObjectOpenHashMap<StackState> known = new Long2ObjectOpenHashMap<>();
        for (int rank = 0; rank < moves.size() && next.size() < width; rank++) {
            StackState state = after(moves.get(rank));
            StackState twin = merging ? known.putIfAbsent(state.signature(), state) : null;
            if (twin == null) {
                next.add(state);
            } else {
                twin.absorb(state);
            }
        }
        next.sort((first, second) -> Float.compare(second.score(), first.score()));
        states = next;
        steps++;
    }

    private void offerShiftsAndReduces(StackState state, List<Move> moves) {
        FeatureKeys keys = keys(state);
        int position = state.top.position + 1;
        if (position < shifts.length) {
            for (int action : shifts[position]) {
                float gain = weights.score(keys, action);
                moves.add(new Move(state, action, null, gain, state.score() + gain));
            }
        }
        if (!state.below().predictors.isEmpty()) {
            for (int action : actions.reductions(state.below().top, state.top, position == shifts.length)) {
                float gain = weights.score(keys, action);
                for (StackState.Predictor under : state.predictors) {
                    moves.add(new Move(state, action, under, gain, under.score() + state.inside + gain));
                }
            }
        }
    }

    private void offerInsertions(StackState state, List<Move> moves) {
        if (!actions.takesArticle(state.top)) {
            moves.add(new Move(state, Actions.IDLE, null, 0, state.score()));
            return;
        }
        FeatureKeys keys = keys(state);
        for (int action : actions.insertions()) {
            float gain = weights.score(keys, action);
            moves.add(new Move(state, action, null, gain, state.score() + gain));
        }
    }

    private FeatureKeys keys(StackState state) {
        return features.of(state.top, state.below().top, state.below().below().top);
    }

    private StackState after(Move move) {
        StackState state = move.state();
        StackState.Predictor under = move.under();
        if (under != null) {
            StackState left = under.state();
            return new StackState(
                    actions.reduce(move.action(), left.top, state.top),
                    left.inside + under.shift() + state.inside + move.gain(),
                    left.predictors);
        }
        return actions.isShift(move.action())
                ? new StackState(
                        new StackItem(move.action(), state.top.position + 1),
                        0,
                        List.of(new StackState.Predictor(state, move.gain())))
                : new StackState(
                        actions.insert(move.action(), state.top), state.inside + move.gain(), state.predictors);
    }
}
