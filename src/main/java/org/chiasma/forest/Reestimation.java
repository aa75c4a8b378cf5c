package org.chiasma.forest;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * One step of EM for any grammar whose parser builds a forest (Saers and Wu 2011). A rule's expected count is its
 * inside value times its outside value over the total.
 */
public final class Reestimation {
    private final double[] probabilities;
    private final double[] counts;

    /** Starts from the probabilities of the rules, by their numbers. */
    public Reestimation(double[] probabilities) {
        this.probabilities = probabilities.clone();
        counts = new double[probabilities.length];
    }

    /**
     * Counts the rules in one input's forest and returns its natural-log probability. With no parse, nothing counts.
     */
    public double add(Forest forest) {
        InsideOutside<Double> values = new InsideOutside<>(forest, Semiring.LOG, rule -> Math.log(probabilities[rule]));
        double total = values.total();
        for (int node = 0; node < forest.nodeCount(); node++) {
            if (forest.isRule(node) && total > Double.NEGATIVE_INFINITY) {
                counts[forest.rule(node)] += Math.exp(values.inside(node) + values.outside(node) - total);
            }
        }
        return total;
    }

    public double expectedCount(int rule) {
        return counts[rule];
    }

    /**
     * The new probabilities. The rules of a left-hand side that was never used keep their old ones.
     *
     * @param leftHandSide gives the same number to the rules that form one distribution
     */
    public double[] probabilities(IntUnaryOperator leftHandSide) {
        Map<Integer, Double> totals = new HashMap<>();
        for (int rule = 0; rule < counts.length; rule++) {
            totals.merge(leftHandSide.applyAsInt(rule), counts[rule], Double::sum);
        }
        double[] estimates = new double[counts.length];
        for (int rule = 0; rule < counts.length; rule++) {
            double total = totals.getOrDefault(leftHandSide.applyAsInt(rule), 0.0);
            estimates[rule] = total > 0 ? counts[rule] / total : probabilities[rule];
        }
        return estimates;
    }
}
