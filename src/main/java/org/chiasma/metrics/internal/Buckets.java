package org.chiasma.metrics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Named stretches of numbers. Each reaches from its edge to below the next, and the last has no end.
 *
 * @param edges ascending; the first bucket also takes what lies below its edge
 */
public record Buckets(List<Double> edges, List<String> names) {
    private static final int MOST_LENGTHS = 6;

    public Buckets {
        edges = List.copyOf(edges);
        names = List.copyOf(names);
        if (edges.isEmpty() || edges.size() != names.size()) {
            throw new IllegalArgumentException(edges.size() + " edges for " + names.size() + " names");
        }
    }

    /** Buckets of whole numbers that start at these, named like "1", "2–4" and "5+". */
    public static Buckets ofCounts(int... starts) {
        List<String> names = new ArrayList<>();
        for (int bucket = 0; bucket < starts.length - 1; bucket++) {
            int last = starts[bucket + 1] - 1;
            names.add(starts[bucket] + (last == starts[bucket] ? "" : "–" + last));
        }
        names.add(starts[starts.length - 1] + "+");
        return new Buckets(Arrays.stream(starts).asDoubleStream().boxed().toList(), names);
    }

    /** Buckets of percentages that start at these, named like "0–5" and "50+". */
    public static Buckets ofPercentages(int... starts) {
        return new Buckets(
                Arrays.stream(starts).asDoubleStream().boxed().toList(),
                IntStream.range(0, starts.length)
                        .mapToObj(bucket ->
                                starts[bucket] + (bucket + 1 < starts.length ? "–" + starts[bucket + 1] : "+"))
                        .toList());
    }

    /** Up to six buckets of one round width for sentence lengths, from the shortest on. The longest twentieth does not stretch them. */
    public static Buckets ofLengths(IntStream lengths) {
        int[] sorted = lengths.sorted().toArray();
        int usual = sorted.length == 0 ? 1 : Math.max(1, sorted[(sorted.length - 1) * 19 / 20]);
        int width = IntStream.of(1, 2, 3, 5, 10, 20, 50, 100)
                .filter(round -> round * MOST_LENGTHS >= usual)
                .findFirst()
                .orElse(usual / MOST_LENGTHS + 1);
        int first = sorted.length == 0 ? 1 : 1 + Math.max(0, sorted[0] - 1) / width * width;
        return ofCounts(IntStream.iterate(first, start -> start <= usual, start -> start + width)
                .toArray());
    }

    public int size() {
        return edges.size();
    }

    /** The bucket of a value, from 0. */
    public int of(double value) {
        int bucket = 0;
        while (bucket + 1 < edges.size() && value >= edges.get(bucket + 1)) {
            bucket++;
        }
        return bucket;
    }
}
