package org.chiasma.translate.internal.search;

import java.util.function.Function;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Option;
import org.jspecify.annotations.Nullable;

/** Every way to place one of some options on a span, with one item from each of some bins as its tails. */
final class Cube {
    final Option[] options;
    final int start;
    final int end;
    final Bin[] tails;
    final boolean completes;

    /** What is added to an item's score to rank it against items that cover other words. */
    final double future;

    private final Function<Cube, Bin> finder;
    private @Nullable Bin destination;

    /** {@code finder} gives the bin for this cube's items, and is asked only if one is taken. */
    Cube(
            Option[] options,
            int start,
            int end,
            Bin[] tails,
            boolean completes,
            double future,
            Function<Cube, Bin> finder) {
        this.options = options;
        this.start = start;
        this.end = end;
        this.tails = tails;
        this.completes = completes;
        this.future = future;
        this.finder = finder;
    }

    Bin destination() {
        if (destination == null) {
            destination = finder.apply(this);
        }
        return destination;
    }

    static Item[] bestOf(Bin[] tails) {
        Item[] best = new Item[tails.length];
        for (int tail = 0; tail < best.length; tail++) {
            best[tail] = tails[tail].items().get(0);
        }
        return best;
    }
}
