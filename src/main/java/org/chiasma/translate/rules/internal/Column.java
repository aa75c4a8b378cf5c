package org.chiasma.translate.rules.internal;

import java.util.Arrays;

/**
 * A growing array of ints or floats, in pages, so that growing never copies it and it needs no large block of the heap.
 * A place that was never set holds 0 and costs nothing.
 */
public final class Column {
    private static final int PAGE_BITS = 14;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private int[][] pages = new int[0][];
    private int size;

    /** One more than the last place that was set. */
    public int size() {
        return size;
    }

    public int get(int index) {
        int page = index >>> PAGE_BITS;
        return page < pages.length && pages[page] != null ? pages[page][index & PAGE_MASK] : 0;
    }

    public float getFloat(int index) {
        return Float.intBitsToFloat(get(index));
    }

    public void set(int index, int value) {
        int page = index >>> PAGE_BITS;
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * page + 1);
        }
        if (pages[page] == null) {
            pages[page] = new int[PAGE_MASK + 1];
        }
        pages[page][index & PAGE_MASK] = value;
        size = Math.max(size, index + 1);
    }

    public void setFloat(int index, float value) {
        set(index, Float.floatToRawIntBits(value));
    }

    public void add(int value) {
        set(size, value);
    }
}
