package org.chiasma.translate.internal;

import java.util.List;

/** Minus the number of source words jumped over, forwards or back. The state is where the last phrase ended. */
public final class Distortion implements Feature.OfPrefix {
    @Override
    public List<String> labels() {
        return List.of("distortion");
    }

    @Override
    public long startState() {
        return 0;
    }

    @Override
    public long extend(long state, Item item, Input input, Scores scores) {
        scores.add(0, -Math.abs(item.start - (int) state));
        return item.end;
    }

    @Override
    public void foresee(int end, int start, Scores scores) {
        scores.add(0, -Math.abs(end - start));
    }
}
