package org.chiasma.learn.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Limited-memory BFGS with a backtracking line search, for strictly convex functions. */
final class Lbfgs {
    private static final int MEMORY = 6;
    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_HALVINGS = 30;

    /** The search ends when an iteration lowers the value by less than this share. */
    private static final double TOLERANCE = 1e-4;

    /** Armijo's constant: the share of the promised fall that a step must deliver. */
    private static final double SUFFICIENT_FALL = 1e-4;

    @FunctionalInterface
    interface Objective {
        /** Returns the value at {@code point} and fills {@code gradient}. */
        double evaluate(double[] point, double[] gradient);
    }

    private final double[] curvatures;

    /** The last steps and the changes of the gradient over them, oldest first. */
    private final List<double[]> steps = new ArrayList<>();

    private final List<double[]> changes = new ArrayList<>();

    private Lbfgs(double[] curvatures) {
        this.curvatures = curvatures;
    }

    /** Starts at the origin. {@code curvatures} is a positive guess at the Hessian's diagonal, up to a factor. */
    static double[] minimize(Objective objective, double[] curvatures, Runnable checkCancelled) {
        Lbfgs search = new Lbfgs(curvatures);
        double[] point = new double[curvatures.length];
        double[] gradient = new double[point.length];
        double value = objective.evaluate(point, gradient);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] uphill = search.timesInverseHessian(gradient);
            double slope = dot(uphill, gradient);
            double[] nextGradient = new double[point.length];
            double[] next = point;
            double nextValue = value;
            for (int halving = 0; halving < MOST_HALVINGS; halving++) {
                checkCancelled.run();
                double length = Math.scalb(1.0, -halving);
                next = plus(point, -length, uphill);
                nextValue = objective.evaluate(next, nextGradient);
                if (nextValue <= value - SUFFICIENT_FALL * length * slope) {
                    break;
                }
            }
            if (value - nextValue <= TOLERANCE * Math.abs(value)) {
                return nextValue < value ? next : point;
            }
            search.remember(plus(next, -1, point), plus(nextGradient, -1, gradient));
            point = next;
            gradient = nextGradient;
            value = nextValue;
        }
        return point;
    }

    private void remember(double[] step, double[] change) {
        if (steps.size() == MEMORY) {
            steps.remove(0);
            changes.remove(0);
        }
        steps.add(step);
        changes.add(change);
    }

    /** The two-loop recursion. */
    private double[] timesInverseHessian(double[] gradient) {
        double[] result = gradient.clone();
        double[] shares = new double[steps.size()];
        double[] bends = new double[steps.size()];
        for (int past = steps.size() - 1; past >= 0; past--) {
            bends[past] = dot(steps.get(past), changes.get(past));
            shares[past] = dot(steps.get(past), result) / bends[past];
            add(result, -shares[past], changes.get(past));
        }
        double scale = 1;
        if (!steps.isEmpty()) {
            double[] change = changes.get(steps.size() - 1);
            scale = bends[steps.size() - 1] / dot(change, overCurvatures(change, 1));
        }
        result = overCurvatures(result, scale);
        for (int past = 0; past < steps.size(); past++) {
            add(result, shares[past] - dot(changes.get(past), result) / bends[past], steps.get(past));
        }
        return result;
    }

    private double[] overCurvatures(double[] vector, double scale) {
        double[] result = new double[vector.length];
        Arrays.setAll(result, index -> scale * vector[index] / curvatures[index]);
        return result;
    }

    private static double[] plus(double[] vector, double factor, double[] other) {
        double[] sum = vector.clone();
        add(sum, factor, other);
        return sum;
    }

    private static void add(double[] vector, double factor, double[] other) {
        for (int index = 0; index < vector.length; index++) {
            vector[index] += factor * other[index];
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }
}
