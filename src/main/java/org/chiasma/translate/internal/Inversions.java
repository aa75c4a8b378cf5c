package org.chiasma.translate.internal;

import java.util.List;
import org.chiasma.translate.Step;

/** The two structural rules of an ITG: how often each is used, and how many source words the inversions move. */
public final class Inversions implements Feature.OfSpan {
    @Override
    public List<String> labels() {
        return List.of("straight joins", "inverted joins", "words inverted");
    }

    @Override
    public void score(Item item, Input input, Scores scores) {
        if (item.option.kind == Step.Kind.STRAIGHT) {
            scores.add(0, 1);
        } else if (item.option.kind == Step.Kind.INVERTED) {
            scores.add(1, 1);
            scores.add(2, item.end - item.start);
        }
    }
}
