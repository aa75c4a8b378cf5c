package org.chiasma.translate.extract;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.rules.internal.Decimals;

/** How many rules there are of each frequency: what smoothing and pruning need to know. Safe for several threads. */
final class Census {
    /** Counts of counts are kept up to this count. */
    static final int HIGHEST_COUNT = 10;

    /** A float without these bits is its exponent and two binary places: 1, 1.25, 1.5, 1.75, 2, 2.5 and so on. */
    private static final int DROPPED_BITS = 21;

    private static final int LENGTHS = ExtractionSettings.SPAN_LIMIT + 1;
    private static final int TOP_LEVEL = (Integer.MAX_VALUE >>> DROPPED_BITS) * LENGTHS;

    private final AtomicLongArray byLevel = new AtomicLongArray(TOP_LEVEL + 1);
    private final AtomicLongArray byCount = new AtomicLongArray(HIGHEST_COUNT + 2);
    private final AtomicLong total = new AtomicLong();

    /** Orders rules for pruning: rare ones are lowest, long ones first among them, and one-word source sides on top. */
    static int level(CountedRule rule) {
        int length = rule.source().size();
        return length == 1
                ? TOP_LEVEL
                : (Float.floatToRawIntBits(rule.count()) >>> DROPPED_BITS) * LENGTHS + LENGTHS - length;
    }

    /** A fractional count as the whole number that it is smoothed as. */
    static int whole(float count) {
        return Math.max(1, (int) (count + 0.99999));
    }

    /** Adds a rule, and returns the number of rules so far. */
    long add(CountedRule rule) {
        byLevel.incrementAndGet(level(rule));
        byCount.incrementAndGet(Math.min(HIGHEST_COUNT + 1, whole(rule.count())));
        return total.incrementAndGet();
    }

    long total() {
        return total.get();
    }

    long withCount(int count) {
        return byCount.get(count);
    }

    /** The lowest level from which there are at most so many rules, or else the top one. */
    int lowestLevel(long maxRules) {
        int level = TOP_LEVEL;
        long kept = byLevel.get(level);
        while (level > 0 && kept + byLevel.get(level - 1) <= maxRules) {
            kept += byLevel.get(--level);
        }
        return level;
    }

    /** Which rules lie below a level, in words. */
    static String describe(int level) {
        if (level == TOP_LEVEL) {
            return "all rules with more than one source word were dropped";
        }
        int step = level / LENGTHS;
        return "rules with a count below " + count(step) + " were dropped, and so were those below " + count(step + 1)
                + " that have more than " + Wording.count(LENGTHS - level % LENGTHS, "source symbol")
                + "; every one-word source side kept its rules";
    }

    private static String count(int step) {
        return Decimals.text(Decimals.rounded(Float.intBitsToFloat(step << DROPPED_BITS)));
    }
}
