package org.chiasma.translate.tuning;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The points that no other dominates, by being at least as high in every coordinate and higher in one. */
final class ParetoFrontier {
    private ParetoFrontier() {}

    /** In descending lexical order a point can only be dominated by an earlier one, and then by one on the frontier. */
    static BitSet of(List<double[]> points) {
        int[] order = IntStream.range(0, points.size()).toArray();
        IntArrays.mergeSort(order, (a, b) -> Arrays.compare(points.get(b), points.get(a)));
        BitSet members = new BitSet();
        List<double[]> frontier = new ArrayList<>();
        for (int index : order) {
            double[] point = points.get(index);
            if (frontier.stream().noneMatch(member -> dominates(member, point))) {
                members.set(index);
                frontier.add(point);
            }
        }
        return members;
    }

    static boolean dominates(double[] point, double[] other) {
        boolean higher = false;
        for (int coordinate = 0; coordinate < point.length; coordinate++) {
            if (point[coordinate] < other[coordinate]) {
                return false;
            }
            higher |= point[coordinate] > other[coordinate];
        }
        return higher;
    }
}
