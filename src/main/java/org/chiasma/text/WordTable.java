package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers words by their UTF-8 bytes, so that a string is made for each distinct word and not for each token. */
final class WordTable {
    private static final int FIRST_SLOTS = 1 << 12;

    private final List<String> words = new ArrayList<>();

    /** The bytes of word {@code n} are {@code pool[starts[n]..starts[n + 1])}. */
    private byte[] pool = new byte[FIRST_SLOTS];

    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList hashes = new IntArrayList();

    /** An open-addressed table, at most half full, of word ids plus one; 0 is a free slot. */
    private int[] slots = new int[FIRST_SLOTS];

    /** The id of the word {@code bytes[from..to)}, or {@link Vocabulary#UNKNOWN} if it is not UTF-8. */
    int id(byte[] bytes, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = 257 * hash + bytes[at];
        }
        int mask = slots.length - 1;
        for (int slot = HashCommon.mix(hash) & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int id = slots[slot] - 1;
            if (matches(id, bytes, from, to)) {
                return id;
            }
        }
        return add(bytes, from, to, hash);
    }

    Vocabulary vocabulary() {
        return new Vocabulary(words);
    }

    private boolean matches(int id, byte[] bytes, int from, int to) {
        int[] bounds = starts.elements();
        if (bounds[id + 1] - bounds[id] != to - from) {
            return false;
        }

        int shift = bounds[id] - from;
        for (int at = from; at < to; at++) {
            if (bytes[at] != pool[at + shift]) {
                return false;
            }
        }
        return true;
    }

    private int add(byte[] bytes, int from, int to, int hash) {
        String word = Encodings.decodeLine(bytes, from, to, UTF_8);
        if (word == null) {
            return Vocabulary.UNKNOWN;
        }
        int id = words.size();
        words.add(word);
        int start = starts.getInt(id);
        int end = start + to - from;
        if (end > pool.length) {
            pool = Arrays.copyOf(pool, 2 * end);
        }
        System.arraycopy(bytes, from, pool, start, to - from);
        starts.add(end);
        hashes.add(hash);
        if (2 * words.size() > slots.length) {
            slots = new int[2 * slots.length];
            for (int earlier = 0; earlier < id; earlier++) {
                place(earlier);
            }
        }
        place(id);
        return id;
    }

    private void place(int id) {
        int mask = slots.length - 1;
        int slot = HashCommon.mix(hashes.getInt(id)) & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = id + 1;
    }
}
