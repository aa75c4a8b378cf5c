package org.chiasma.translate.extract;

/** Turns a rule's count into the smoothed count that both of its relative frequencies are taken from. */
final class Discounts {
    private static final int ABSOLUTE_DISCOUNTS = 3;

    /** Keeps Good-Turing ratios defined where a count does not occur. */
    private static final double PADDING = 0.1;

    /** A fractional count keeps at least this share under an absolute discount. */
    private static final double LEAST_SHARE = 0.01;

    private final Smoothing smoothing;
    private final long ruleCount;

    /** By whole count: the Good-Turing factor, and the Kneser-Ney discount. */
    private final double[] factors = new double[Census.HIGHEST_COUNT];

    private final double[] discounts = new double[ABSOLUTE_DISCOUNTS + 1];

    Discounts(Smoothing smoothing, Census census) {
        this.smoothing = smoothing;
        this.ruleCount = census.total();
        factors[0] = LEAST_SHARE;
        for (int count = 1; count < factors.length; count++) {
            double ratio = (census.withCount(count + 1) + PADDING) / (census.withCount(count) + PADDING);
            factors[count] = Math.max(factors[count - 1], Math.min(1, ratio * (count + 1) / count));
        }
        double y = census.withCount(1) / (census.withCount(1) + 2.0 * census.withCount(2));
        for (int count = 1; count < discounts.length; count++) {
            double discount = count - (count + 1) * y * census.withCount(count + 1) / census.withCount(count);
            // A corpus too small for an estimate is not smoothed.
            discounts[count] = discount > 0 ? discount : 0;
        }
    }

    /** The count of a rule whose target side is that of {@code targetRivals} rules. */
    float smoothed(CountedRule rule, int targetRivals) {
        float count = rule.count();
        return switch (smoothing) {
            case NONE -> count;
            case GOOD_TURING -> count < factors.length - 1 ? (float) (count * factors[Census.whole(count)]) : count;
            case KNESER_NEY -> {
                double full = discounts[Math.max(1, Math.min(ABSOLUTE_DISCOUNTS, (int) count))];
                double discount = Math.min(full, (1 - LEAST_SHARE) * count);
                yield (float) (count - discount + discount * rule.rivals() * targetRivals / ruleCount);
            }
        };
    }
}
