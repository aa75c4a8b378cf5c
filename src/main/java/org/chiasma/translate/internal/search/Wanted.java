package org.chiasma.translate.internal.search;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;

/** A translation that a search is forced to give, with the options that can be part of it, whatever the table limit. */
final class Wanted implements Options {
    private final Scorer scorer;
    private final int[] words;
    private final Long2ObjectOpenHashMap<Option[]> options = new Long2ObjectOpenHashMap<>();

    Wanted(Scorer scorer, List<String> translation) {
        this.scorer = scorer;
        this.words = translation.stream().mapToInt(scorer.input()::id).toArray();
    }

    int length() {
        return words.length;
    }

    boolean has(int position, int word) {
        return position < words.length && words[position] == word;
    }

    /** Whether the symbols {@code from..to} of a target side, which are words, stand at {@code position}. */
    boolean has(int position, int[] symbols, int from, int to) {
        return position + to - from <= words.length
                && Arrays.equals(symbols, from, to, words, position, position + to - from);
    }

    @Override
    public Option[] at(int table, int node) {
        return options.computeIfAbsent(
                (long) table << 32 | node,
                key -> scorer.grammar()
                        .rules(table, node)
                        .filter(rule -> mark(scorer.grammar().target(table, rule), new BitSet()))
                        .mapToObj(rule -> scorer.option(table, rule))
                        .sorted(Option.BEST_FIRST)
                        .toArray(Option[]::new));
    }

    /** Sets the wanted positions where a run of a target side's words stands; says whether every run stands somewhere. */
    boolean mark(int[] symbols, BitSet positions) {
        int from = 0;
        while (from < symbols.length) {
            int to = from;
            while (to < symbols.length && symbols[to] >= 0) {
                to++;
            }
            boolean found = to == from;
            for (int position = 0; position < words.length && to > from; position++) {
                if (has(position, symbols, from, to)) {
                    positions.set(position, position + to - from);
                    found = true;
                }
            }
            if (!found) {
                return false;
            }
            from = to + 1;
        }
        return true;
    }
}
