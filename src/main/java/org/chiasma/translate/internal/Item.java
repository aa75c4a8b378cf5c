package org.chiasma.translate.internal;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An option placed on source words. Its tails are the item that it extends, or those in its gaps. */
public final class Item {
    public static final Item[] NO_TAILS = {};

    public final Option option;
    public final int start;
    public final int end;
    public final Item[] tails;

    /** Whether a phrase-based item covers the last open word. */
    public final boolean completes;

    /** One for each stateful feature. Items on the same words with the same states have the same futures. */
    final long[] states;

    double score;

    /** The next of the worse items that were recombined with this one. */
    public @Nullable Item alternative;

    Item(Option option, int start, int end, Item[] tails, boolean completes, int stateCount) {
        this.option = option;
        this.start = start;
        this.end = end;
        this.tails = tails;
        this.completes = completes;
        this.states = new long[stateCount];
    }

    /** The model score of this item and all below it. */
    public double score() {
        return score;
    }

    /** What the stateful feature at {@code slot} returned for this item. */
    public long state(int slot) {
        return states[slot];
    }

    public boolean hasStatesOf(Item other) {
        return Arrays.equals(states, other.states);
    }

    public long stateHash() {
        long hash = 0;
        for (long state : states) {
            hash = HashCommon.mix(hash + state);
        }
        return hash;
    }
}
