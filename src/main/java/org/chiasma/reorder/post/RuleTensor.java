package org.chiasma.reorder.post;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * A number for each way to give latent states to the symbols of one binary rule. There is a row for each pair of the
 * children's states, with an entry for each state of the parent. Most pairs never occur, and have no row.
 */
final class RuleTensor {
    final int[] lefts;
    final int[] rights;
    final double[][] rows;

    RuleTensor(int[] lefts, int[] rights, double[][] rows) {
        this.lefts = lefts;
        this.rights = rights;
        this.rows = rows;
    }

    static RuleTensor read(ModelInput in) throws IOException {
        int[] lefts = in.readInts();
        return new RuleTensor(lefts, in.readInts(), Rows.read(in));
    }

    void write(ModelOutput out) throws IOException {
        out.writeInts(lefts);
        out.writeInts(rights);
        Rows.write(rows, out);
    }

    /** The same pairs with other rows. */
    RuleTensor map(UnaryOperator<double[]> change) {
        return new RuleTensor(lefts, rights, Arrays.stream(rows).map(change).toArray(double[][]::new));
    }

    /** Without the rows that add up to less than {@code least}. */
    RuleTensor pruned(double least) {
        int[] kept = IntStream.range(0, rows.length)
                .filter(row -> Rows.sum(rows[row]) >= least)
                .toArray();
        return kept.length == rows.length
                ? this
                : new RuleTensor(
                        Arrays.stream(kept).map(row -> lefts[row]).toArray(),
                        Arrays.stream(kept).map(row -> rights[row]).toArray(),
                        Arrays.stream(kept).mapToObj(row -> rows[row]).toArray(double[][]::new));
    }

    /** Each state s of the children becomes 2s and 2s + 1; {@code parents} makes each new row from the old one. */
    RuleTensor split(UnaryOperator<double[]> parents) {
        int size = 4 * rows.length;
        RuleTensor split = new RuleTensor(new int[size], new int[size], new double[size][]);
        for (int row = 0; row < size; row++) {
            split.lefts[row] = 2 * lefts[row / 4] + row / 2 % 2;
            split.rights[row] = 2 * rights[row / 4] + row % 2;
            split.rows[row] = parents.apply(rows[row / 4]);
        }
        return split;
    }

    /** Adds up the entries whose states become the same. Each array gives the new state for an old one. */
    RuleTensor merged(int[] parent, int[] left, int[] right) {
        Map<Integer, double[]> sums = new TreeMap<>();
        for (int row = 0; row < rows.length; row++) {
            sums.merge(left[lefts[row]] * right.length + right[rights[row]], Rows.merged(rows[row], parent), Rows::add);
        }
        return new RuleTensor(
                sums.keySet().stream().mapToInt(pair -> pair / right.length).toArray(),
                sums.keySet().stream().mapToInt(pair -> pair % right.length).toArray(),
                sums.values().toArray(double[][]::new));
    }

    /** Adds to the parent's inside scores. */
    void inside(double[] left, double[] right, double[] parent) {
        for (int pair = 0; pair < rows.length; pair++) {
            double children = left[lefts[pair]] * right[rights[pair]];
            double[] row = rows[pair];
            for (int state = 0; state < row.length; state++) {
                parent[state] += children * row[state];
            }
        }
    }

    /** Adds to the children's outside scores, and returns the mass of all derivations with this use of the rule. */
    double outside(double[] parentOutside, double[] left, double[] right, double[] leftOutside, double[] rightOutside) {
        double mass = 0;
        for (int pair = 0; pair < rows.length; pair++) {
            double above = Rows.dot(rows[pair], parentOutside);
            leftOutside[lefts[pair]] += above * right[rights[pair]];
            rightOutside[rights[pair]] += above * left[lefts[pair]];
            mass += above * left[lefts[pair]] * right[rights[pair]];
        }
        return mass;
    }

    /** Adds to each entry the product of the three scores, which lacks only the rule's probability to be a count. */
    void gather(double[] parentOutside, double[] left, double[] right) {
        for (int pair = 0; pair < rows.length; pair++) {
            double children = left[lefts[pair]] * right[rights[pair]];
            double[] row = rows[pair];
            for (int state = 0; state < row.length; state++) {
                row[state] += children * parentOutside[state];
            }
        }
    }
}
