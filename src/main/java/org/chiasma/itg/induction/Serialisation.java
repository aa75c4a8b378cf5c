package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.chiasma.itg.internal.Spans;

/**
 * The symbols of a grammar that is written out, and their length. Each rule is a marker, {@code []} or {@code <>}, its
 * left side and its right side; {@code S → A} is always there.
 */
final class Serialisation {
    /** What a symbol costs. */
    enum Code {
        /** The log of the number of distinct symbols. */
        UNIFORM,
        /** Minus the log of its relative frequency. */
        FREQUENCY
    }

    private static final int STRAIGHT_MARKER = 0;
    private static final int INVERTED_MARKER = 1;
    private static final int START = 2;
    private static final int NONTERMINAL = 3;
    private static final int FIRST_SOURCE_WORD = 4;
    private static final double LN_2 = Math.log(2);

    private final Code code;
    private final int firstTargetWord;
    private final int[] counts;
    private Sums sums = new Sums(0, 0, 0);

    /** Over all symbols: the counts, those that are not 0, and each count times its log. */
    private record Sums(long symbols, int types, double weightedLogs) {}

    Serialisation(Code code, RulePool pool) {
        this.code = code;
        firstTargetWord = FIRST_SOURCE_WORD + pool.sourceWords().size();
        counts = new int[firstTargetWord + pool.targetWords().size()];
        Change start = new Change();
        start.heads(1);
        start.amounts.addTo(START, 1);
        start.apply();
    }

    static double lg(double value) {
        return Math.log(value) / LN_2;
    }

    long symbols() {
        return sums.symbols;
    }

    double bits() {
        return bits(sums);
    }

    /** About what the marker and the left side of one more lexical rule cost. */
    double headBits() {
        return symbolBits(STRAIGHT_MARKER) + symbolBits(NONTERMINAL);
    }

    /** About what the words in a packed span cost. */
    double wordBits(Bisegment words, int span) {
        if (code == Code.UNIFORM) {
            return Spans.length(span) * lg(sums.types);
        }
        double bits = 0;
        for (int position = Spans.sourceStart(span); position < Spans.sourceEnd(span); position++) {
            bits += symbolBits(FIRST_SOURCE_WORD + words.source[position]);
        }
        for (int position = Spans.targetStart(span); position < Spans.targetEnd(span); position++) {
            bits += symbolBits(firstTargetWord + words.target[position]);
        }
        return bits;
    }

    Change change() {
        return new Change();
    }

    private double symbolBits(int symbol) {
        return code == Code.UNIFORM ? lg(sums.types) : lg(sums.symbols / (double) Math.max(1, counts[symbol]));
    }

    private double bits(Sums of) {
        return code == Code.UNIFORM ? of.symbols * lg(of.types) : weightedLog(of.symbols) - of.weightedLogs;
    }

    private static double weightedLog(long count) {
        return count == 0 ? 0 : count * lg((double) count);
    }

    /** Symbols to add, or to take away if the amount is negative. Any number of changes can be priced at once. */
    final class Change {
        private final Int2IntOpenHashMap amounts = new Int2IntOpenHashMap();

        /** The marker and the left side of lexical rules. */
        void heads(int amount) {
            amounts.addTo(STRAIGHT_MARKER, amount);
            amounts.addTo(NONTERMINAL, amount);
        }

        void words(Bisegment words, int span, int amount) {
            for (int position = Spans.sourceStart(span); position < Spans.sourceEnd(span); position++) {
                amounts.addTo(FIRST_SOURCE_WORD + words.source[position], amount);
            }
            for (int position = Spans.targetStart(span); position < Spans.targetEnd(span); position++) {
                amounts.addTo(firstTargetWord + words.target[position], amount);
            }
        }

        /** A whole rule of the pool. */
        void rule(RulePool pool, int rule, int amount) {
            if (rule < RulePool.FIRST_LEXICAL) {
                amounts.addTo(rule == RulePool.INVERTED ? INVERTED_MARKER : STRAIGHT_MARKER, amount);
                amounts.addTo(NONTERMINAL, 3 * amount);
            } else {
                heads(amount);
                words(pool.get(rule), pool.get(rule).whole(), amount);
            }
        }

        /** How much shorter the grammar would be. */
        double savedBits() {
            return bits() - bits(after());
        }

        void apply() {
            sums = after();
            for (Int2IntMap.Entry entry : Int2IntMaps.fastIterable(amounts)) {
                counts[entry.getIntKey()] += entry.getIntValue();
            }
        }

        private Sums after() {
            long symbols = sums.symbols;
            int types = sums.types;
            double weightedLogs = sums.weightedLogs;
            for (Int2IntMap.Entry entry : Int2IntMaps.fastIterable(amounts)) {
                int old = counts[entry.getIntKey()];
                int changed = old + entry.getIntValue();
                symbols += entry.getIntValue();
                types += Integer.signum(changed) - Integer.signum(old);
                weightedLogs += code == Code.UNIFORM ? 0 : weightedLog(changed) - weightedLog(old);
            }
            return new Sums(symbols, types, weightedLogs);
        }
    }
}
