package org.chiasma.align.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Expected counts in fixed point. Whole numbers add up the same in any order, so sums do not depend on how shards were
 * spread over threads or machines. A sum must stay within ±8e9; amounts are rounded towards zero to about 1e-9.
 *
 * <p>Small tables are kept one to a thread, with {@link #add} and {@link #addAll}. A lexical table is too large for
 * that: all threads write to one, each through a {@link Tally} of its own.
 */
public final class Counts {
    private static final double ONE = 1L << 30;

    /** Slots are dealt to the stripes in blocks of {@code 1 << BLOCK_BITS}, and each stripe has a lock. */
    private static final int STRIPES = 64;

    private static final int BLOCK_BITS = 7;
    private static final int PENDING_PER_STRIPE = 256;

    private final long[] units;
    private final Object[] locks = new Object[STRIPES];

    public Counts(int size) {
        units = new long[size];
        Arrays.setAll(locks, stripe -> new Object());
    }

    public int size() {
        return units.length;
    }

    public double get(int slot) {
        return units[slot] / ONE;
    }

    /** Adds without a lock: for counts that one thread owns. */
    public void add(int slot, double amount) {
        units[slot] += (long) (amount * ONE);
    }

    /** Adds counts of the same size, exactly. */
    public void addAll(Counts other) {
        for (int slot = 0; slot < units.length; slot++) {
            units[slot] += other.units[slot];
        }
    }

    /** Sets the slots {@code from} (inclusive) to {@code to} (exclusive) to zero. */
    public void clear(int from, int to) {
        Arrays.fill(units, from, to, 0);
    }

    /** The sum of the same part of each thread's state. */
    public static <S> Counts sum(List<S> states, Function<S, Counts> part) {
        Counts sum = new Counts(part.apply(states.get(0)).size());
        for (S state : states) {
            sum.addAll(part.apply(state));
        }
        return sum;
    }

    /** A writer for one thread. It takes 200 KB, whatever the size of the counts. */
    public Tally newTally() {
        return new Tally();
    }

    /**
     * Collects additions and applies them in batches under a lock. Unlike atomic additions, those of a batch wait for
     * memory side by side.
     */
    public final class Tally {
        private final int[] slots = new int[STRIPES * PENDING_PER_STRIPE];
        private final long[] amounts = new long[slots.length];
        private final int[] pending = new int[STRIPES];

        private Tally() {}

        public void add(int slot, double amount) {
            int stripe = (slot >>> BLOCK_BITS) & (STRIPES - 1);
            int place = stripe * PENDING_PER_STRIPE + pending[stripe];
            slots[place] = slot;
            amounts[place] = (long) (amount * ONE);
            if (++pending[stripe] == PENDING_PER_STRIPE) {
                flush(stripe);
            }
        }

        /** Applies what is pending. Call it on every tally before the counts are read. */
        public void flush() {
            for (int stripe = 0; stripe < STRIPES; stripe++) {
                flush(stripe);
            }
        }

        private void flush(int stripe) {
            int start = stripe * PENDING_PER_STRIPE;
            int end = start + pending[stripe];
            synchronized (locks[stripe]) {
                for (int place = start; place < end; place++) {
                    units[slots[place]] += amounts[place];
                }
            }
            pending[stripe] = 0;
        }
    }
}
