package org.chiasma.learn.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The binary features of one example, each hashed to a key from its template and up to four values. Templates are
 * numbered in the order of the calls, so every example must make the same calls. One buffer serves many examples on one thread.
 */
public final class FeatureKeys {
    /** The most features that an example may have. */
    public static final int CAPACITY = 256;

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;
    private static final long MIXER = 0xD6E8FEB86659FD93L;

    private static final byte[] NONE_DROPPED = new byte[CAPACITY];

    final int[] keys;
    int size;

    /** 1 for a template that is dropped, else 0: a number, so that adding a feature needs no branch. */
    private byte[] dropped = NONE_DROPPED;

    private int template;

    public FeatureKeys() {
        this(new int[CAPACITY], 0);
    }

    private FeatureKeys(int[] keys, int size) {
        this.keys = keys;
        this.size = size;
    }

    /** A value for a text. {@link String#hashCode} would give many two-character CJK words the same one. */
    public static int valueOf(String text) {
        int value = text.length();
        for (int at = 0; at < text.length(); at++) {
            value = combine(value, text.charAt(at));
        }
        return value;
    }

    /** One value for two. */
    public static int combine(int first, int second) {
        return mix(first * GOLDEN + second);
    }

    /** Begins the next example. */
    public void clear() {
        size = 0;
        template = 0;
    }

    /** The present example, to keep and not to add to. */
    public FeatureKeys copy() {
        return new FeatureKeys(Arrays.copyOf(keys, size), size);
    }

    /** Leaves a random {@code share} of the templates out of the following examples, to regularise training. */
    public void drop(double share, SplittableRandom random) {
        dropped = new byte[CAPACITY];
        for (int index = 0; index < CAPACITY; index++) {
            dropped[index] = (byte) (random.nextDouble() < share ? 1 : 0);
        }
    }

    public void add(int value) {
        put(value);
    }

    public void add(int first, int second) {
        put(first * GOLDEN + second);
    }

    public void add(int first, int second, int third) {
        put((first * GOLDEN + second) * GOLDEN + third);
    }

    public void add(int first, int second, int third, int fourth) {
        put(((first * GOLDEN + second) * GOLDEN + third) * GOLDEN + fourth);
    }

    private void put(long values) {
        keys[size] = mix(values * GOLDEN + template);
        size += 1 - dropped[template];
        template++;
    }

    private static int mix(long value) {
        return (int) (((value ^ (value >>> 32)) * MIXER) >>> 32);
    }
}
