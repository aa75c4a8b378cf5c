package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Remembers what a stretch of characters was found to mean, so that a string is made once and not once a line. */
final class TokenCache<T> {
    private final Function<String, T> meaning;
    private final List<T> meanings = new ArrayList<>();
    private final List<char[]> tokens = new ArrayList<>();

    /** An open-addressed table, at most half full, of a token's hash (high half) and its number plus one. */
    private long[] slots = new long[256];

    TokenCache(Function<String, T> meaning) {
        this.meaning = meaning;
    }

    T get(char[] text, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = 65_599 * hash + text[at];
        }
        hash = HashCommon.mix(hash);
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int number = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash) {
                char[] token = tokens.get(number);
                if (Arrays.equals(token, 0, token.length, text, from, to)) {
                    return meanings.get(number);
                }
            }
        }
        T found = meaning.apply(new String(text, from, to - from));
        meanings.add(found);
        tokens.add(Arrays.copyOfRange(text, from, to));
        if (2 * tokens.size() > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            Arrays.stream(old).filter(entry -> entry != 0).forEach(this::place);
        }
        place((long) hash << 32 | tokens.size());
        return found;
    }

    private void place(long entry) {
        int mask = slots.length - 1;
        int slot = (int) (entry >> 32) & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
    }
}
