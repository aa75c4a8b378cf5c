package org.chiasma.itg.internal;

/** The price of any bispan of one pair: the product of its words' prices. */
final class SpanPrices {
    private final double[] sourceSums;
    private final double[] targetSums;

    /** Place {@code n} of a side's array has minus the natural log of the price of its first {@code n} words. */
    SpanPrices(double[] sourceSums, double[] targetSums) {
        this.sourceSums = sourceSums;
        this.targetSums = targetSums;
    }

    double logPrice(int span) {
        double source = sourceSums[Spans.sourceStart(span)] - sourceSums[Spans.sourceEnd(span)];
        return source + targetSums[Spans.targetStart(span)] - targetSums[Spans.targetEnd(span)];
    }
}
