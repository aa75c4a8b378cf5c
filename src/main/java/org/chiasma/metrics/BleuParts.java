package org.chiasma.metrics;

import java.util.List;

/** What a BLEU score is made of: 100 times the brevity penalty times the geometric mean of the precisions. */
public record BleuParts(List<Order> orders, long hypothesisLength, long referenceLength, double brevityPenalty) {
    /**
     * The hypothesis's n-grams of one length.
     *
     * @param precision from 0 to 1, and smoothed if nothing matches
     */
    public record Order(int length, long matches, long total, double precision) {}

    public BleuParts {
        orders = List.copyOf(orders);
    }
}
