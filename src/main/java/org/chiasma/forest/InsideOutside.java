package org.chiasma.forest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The inside and outside value of every node of a forest. Rules are nodes, so they get an outside value too: the
 * derivative of the total by the rule's value. A node that is not below the goal has zero for both.
 */
public final class InsideOutside<T> {
    private final Forest forest;
    private final Semiring<T> semiring;
    private final List<T> inside;
    private final List<T> outside;

    /** Evaluates {@code forest}, with {@code ruleValues} asked by rule number. */
    public InsideOutside(Forest forest, Semiring<T> semiring, IntFunction<T> ruleValues) {
        this.forest = forest;
        this.semiring = semiring;
        inside = new ArrayList<>(Collections.nCopies(forest.nodeCount(), semiring.zero()));
        outside = new ArrayList<>(inside);
        int[] order = forest.bottomUp();
        for (int node : order) {
            inside.set(node, forest.isRule(node) ? ruleValues.apply(forest.rule(node)) : sumOverEdges(node));
        }
        outside.set(forest.goal(), semiring.one());
        for (int place = order.length - 1; place >= 0; place--) {
            passDown(order[place]);
        }
    }

    /** The inside value of the goal. */
    public T total() {
        return inside(forest.goal());
    }

    public T inside(int node) {
        return inside.get(node);
    }

    public T outside(int node) {
        return outside.get(node);
    }

    private T sumOverEdges(int node) {
        T sum = semiring.zero();
        for (int edge : forest.incoming(node)) {
            sum = semiring.plus().apply(sum, product(semiring.one(), forest.tails(edge), -1));
        }
        return sum;
    }

    /** Siblings are multiplied out, never divided off: a value may be zero, and a node may fill two places. */
    private void passDown(int node) {
        for (int edge : forest.incoming(node)) {
            int[] tails = forest.tails(edge);
            for (int place = 0; place < tails.length; place++) {
                T context = product(outside(node), tails, place);
                outside.set(tails[place], semiring.plus().apply(outside(tails[place]), context));
            }
        }
    }

    private T product(T start, int[] tails, int skipped) {
        T product = start;
        for (int place = 0; place < tails.length; place++) {
            if (place != skipped) {
                product = semiring.times().apply(product, inside(tails[place]));
            }
        }
        return product;
    }
}
