package org.chiasma.itg.internal;

import java.util.Arrays;

/**
 * The items and edges of one biparse, on arrays that one thread reuses from pair to pair.
 *
 * <p>Items are made one agenda at a time, and only from items of earlier agendas, so the edges are in topological
 * order. The last item is the goal. Values are priced as in {@link PairWeights}.
 */
public final class Chart {
    /**
     * The item that is given, with value 1. It spans the whole pair, and fills the places that an edge leaves empty.
     */
    public static final int GIVEN = 0;

    /** An edge is four ints: its head item, its rule, and its two tail items. */
    private static final int EDGE_WIDTH = 4;

    private PairWeights weights = new PairWeights(new PairRules(1, 1, 1, 0), new double[4]);
    private int[] spans = new int[1024];
    private double[] inside = new double[spans.length];
    private double[] outside = new double[0];
    private int itemCount;
    private int[] edges = new int[1024 * EDGE_WIDTH];
    private int edgeCount;
    private int agendaStart;

    /** Open addressing from span to item. An entry below {@code agendaStart} is stale, and so vacant. */
    private int[] table = new int[1024];

    private int tableShift;

    /** Starts a pair, with an agenda that holds only {@link #GIVEN}. */
    void reset(PairWeights pairWeights) {
        weights = pairWeights;
        spans[GIVEN] = weights.wholeSpan();
        inside[GIVEN] = 1;
        itemCount = 1;
        edgeCount = 0;
        agendaStart = 0;
        Arrays.fill(table, GIVEN);
    }

    /** Starts the next agenda, with room for {@code deductions} calls of {@link #deduce}. */
    public void openAgenda(int deductions) {
        agendaStart = itemCount;
        if (itemCount + deductions > spans.length) {
            spans = Arrays.copyOf(spans, roomFor(itemCount + (long) deductions));
            inside = Arrays.copyOf(inside, spans.length);
        }
        long edgeEnd = (edgeCount + (long) deductions) * EDGE_WIDTH;
        if (edgeEnd > edges.length) {
            edges = Arrays.copyOf(edges, roomFor(edgeEnd));
        }
        tableShift = Integer.numberOfLeadingZeros(deductions + 1) - 1;
        if (table.length <= -1 >>> tableShift) {
            table = new int[(-1 >>> tableShift) + 1];
        }
    }

    /** Derives the item with a packed span, in the open agenda, by a rule from two items. */
    public void deduce(int span, int rule, int first, int second) {
        double value = weights.weight(rule) * inside[first] * inside[second];
        if (value == 0) {
            return;
        }
        int place = (span * 0x9E3779B9) >>> tableShift;
        int item = table[place];
        while (item >= agendaStart && spans[item] != span) {
            place = (place + 1) & (-1 >>> tableShift);
            item = table[place];
        }
        if (item < agendaStart) {
            item = itemCount++;
            table[place] = item;
            spans[item] = span;
            inside[item] = value;
        } else {
            inside[item] += value;
        }
        int at = edgeCount++ * EDGE_WIDTH;
        edges[at] = item;
        edges[at + 1] = rule;
        edges[at + 2] = first;
        edges[at + 3] = second;
    }

    public PairRules rules() {
        return weights.rules();
    }

    /** The first item of the open agenda, whose items run up to {@link #itemCount()}. */
    public int agendaStart() {
        return agendaStart;
    }

    public int itemCount() {
        return itemCount;
    }

    public int span(int item) {
        return spans[item];
    }

    /** Whether the last agenda holds a goal whose value is within the range of full precision. */
    boolean isParsed() {
        return itemCount > agendaStart && inside[goal()] > 1e-290 && inside[goal()] < 1e290;
    }

    /** The natural logarithm of the probability of the pair. */
    double logInside() {
        return Math.log(inside[goal()]) + weights.logPrice(weights.wholeSpan());
    }

    /** The outside pass. Returns the expected count of each rule, by its number. */
    double[] expectedCounts() {
        if (outside.length < itemCount) {
            outside = new double[spans.length];
        }
        Arrays.fill(outside, 0, itemCount, 0);
        outside[goal()] = 1 / inside[goal()];
        double[] counts = new double[rules().count()];
        for (int edge = edgeCount - 1; edge >= 0; edge--) {
            double above = outside[head(edge)];
            if (above > 0) {
                double context = above * weights.weight(rule(edge));
                int first = first(edge);
                int second = second(edge);
                double firstOutside = context * inside[second];
                outside[first] += firstOutside;
                outside[second] += context * inside[first];
                counts[rule(edge)] += firstOutside * inside[first];
            }
        }
        return counts;
    }

    /** The share of the pair's probability that passes through an item; known after {@link #expectedCounts}. */
    double posterior(int item) {
        return inside[item] * outside[item];
    }

    public PairWeights weights() {
        return weights;
    }

    int goal() {
        return itemCount - 1;
    }

    double inside(int item) {
        return inside[item];
    }

    int edgeCount() {
        return edgeCount;
    }

    int head(int edge) {
        return edges[edge * EDGE_WIDTH];
    }

    int rule(int edge) {
        return edges[edge * EDGE_WIDTH + 1];
    }

    int first(int edge) {
        return edges[edge * EDGE_WIDTH + 2];
    }

    int second(int edge) {
        return edges[edge * EDGE_WIDTH + 3];
    }

    private static int roomFor(long needed) {
        long room = needed + needed / 2;
        if (room > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("More edges than one chart can hold; use a smaller beam");
        }
        return (int) room;
    }
}
