package org.chiasma.lm;

import java.util.Arrays;

/**
 * The n-grams of a model, numbered from 1; number 0 is the empty one. An n-gram's context (all but its last word) and
 * its suffix (all but its first) are always in the table too, and have lower numbers.
 *
 * <p>A query reads one slot of an open hash table: two longs, the key {@code (context, word)} and the value {@code
 * (state, probability)}. The state is the n-gram itself or, at the highest order, its suffix.
 */
final class NgramTable {
    static final int EMPTY = 0;
    static final long MISSING = -1;
    static final int MOST = 300_000_000;

    private final int order;
    private int size = 1;
    private long[] slots;
    private int[] contexts;
    private int[] words;
    private int[] suffixes;
    private byte[] lengths;
    private float[] backoffs;

    NgramTable(int order, int expected) {
        this.order = order;
        slots = slotsFor(expected + 1);
        contexts = new int[expected + 1];
        words = new int[expected + 1];
        suffixes = new int[expected + 1];
        lengths = new byte[expected + 1];
        backoffs = new float[expected + 1];
    }

    static int state(long value) {
        return (int) (value >>> 32);
    }

    static float probability(long value) {
        return Float.intBitsToFloat((int) value);
    }

    static long value(int state, float probability) {
        return (long) state << 32 | Integer.toUnsignedLong(Float.floatToRawIntBits(probability));
    }

    int order() {
        return order;
    }

    /** One more than the highest number. */
    int size() {
        return size;
    }

    int context(int ngram) {
        return contexts[ngram];
    }

    int word(int ngram) {
        return words[ngram];
    }

    int suffix(int ngram) {
        return suffixes[ngram];
    }

    int length(int ngram) {
        return lengths[ngram];
    }

    float backoff(int ngram) {
        return backoffs[ngram];
    }

    /** The value of exactly this n-gram, or {@link #MISSING}. */
    long find(int context, int word) {
        int slot = slotOf(key(context, word), slots);
        return slots[slot] == 0 ? MISSING : slots[slot + 1];
    }

    /** The value of the longest n-gram that ends so, with the back-off weights on the way added to its probability. */
    long follow(int state, int word) {
        float penalty = 0;
        for (int context = state; ; context = suffixes[context]) {
            long value = find(context, word);
            if (value != MISSING) {
                return context == state ? value : value(state(value), penalty + probability(value));
            }
            if (context == EMPTY) {
                throw new IllegalArgumentException("No word has the id " + word);
            }
            penalty += backoffs[context];
        }
    }

    /** Adds an n-gram that is not there yet, and returns its number. Its last word must be a unigram already. */
    int add(int context, int word, float probability, float backoff) {
        int suffix = context == EMPTY ? EMPTY : ensure(suffixes[context], word);
        if (size == contexts.length) {
            grow();
        }
        int ngram = size++;
        contexts[ngram] = context;
        words[ngram] = word;
        suffixes[ngram] = suffix;
        lengths[ngram] = (byte) (lengths[context] + 1);
        backoffs[ngram] = backoff;
        long key = key(context, word);
        int slot = slotOf(key, slots);
        slots[slot] = key;
        slots[slot + 1] = value(lengths[ngram] == order ? suffix : ngram, probability);
        return ngram;
    }

    /** The number of an n-gram below the highest order. One that pruning removed is put back, changing no score. */
    int ensure(int context, int word) {
        long value = find(context, word);
        return value != MISSING ? state(value) : add(context, word, probability(follow(context, word)), 0);
    }

    private static long key(int context, int word) {
        return (long) context << 32 | (word + 1);
    }

    private static int slotOf(long key, long[] slots) {
        long hash = (key * 0x9E3779B97F4A7C15L) >>> 32;
        int slot = (int) ((hash * (slots.length >> 1)) >>> 32) << 1;
        while (slots[slot] != key && slots[slot] != 0) {
            slot += 2;
            if (slot == slots.length) {
                slot = 0;
            }
        }
        return slot;
    }

    /** Half of the slots stay free, since most queries are for n-grams that are not there. */
    private static long[] slotsFor(int capacity) {
        return new long[4 * capacity];
    }

    private void grow() {
        if (size >= MOST) {
            throw new IllegalStateException("A language model holds at most " + MOST + " n-grams");
        }
        int capacity = Math.min(MOST, size + size / 2 + 16);
        contexts = Arrays.copyOf(contexts, capacity);
        words = Arrays.copyOf(words, capacity);
        suffixes = Arrays.copyOf(suffixes, capacity);
        lengths = Arrays.copyOf(lengths, capacity);
        backoffs = Arrays.copyOf(backoffs, capacity);
        long[] larger = slotsFor(capacity);
        for (int old = 0; old < slots.length; old += 2) {
            if (slots[old] != 0) {
                int slot = slotOf(slots[old], larger);
                larger[slot] = slots[old];
                larger[slot + 1] = slots[old + 1];
            }
        }
        slots = larger;
    }
}
