package org.chiasma.learn.internal;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Binary logistic regression with an L2 penalty. Each example brings an offset, which is added to its score: the
 * weights then learn a correction to an existing predictor, and with little data the penalty keeps that correction
 * small. (LIBLINEAR has no offsets.) Once all examples are added, several threads may fit at once.
 */
public final class LogisticRegression {
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private final List<Example> examples = new ArrayList<>();

    private static final class Example {
        final int group;
        final double label;
        final double offset;
        final int[] features;
        final float[] values;

        Example(int group, double label, double offset, int[] features, float[] values) {
            this.group = group;
            this.label = label;
            this.offset = offset;
            this.features = features;
            this.values = values;
        }
    }

    public static double logistic(double score) {
        return 1 / (1 + StrictMath.exp(-score));
    }

    /**
     * Adds an example.
     *
     * @param group any number by which {@link #fit} can choose it, such as its fold
     * @param offset the log odds of its being positive when all weights are 0
     */
    public void add(int group, boolean positive, double offset, Consumer<Features> example) {
        IntArrayList features = new IntArrayList();
        FloatArrayList values = new FloatArrayList();
        example.accept((key, value) -> {
            numbers.putIfAbsent(key, numbers.size());
            features.add(numbers.get(key));
            values.add(value);
        });
        examples.add(new Example(group, positive ? 1 : 0, offset, features.toIntArray(), values.toFloatArray()));
    }

    /** Minimises the log loss of the examples in {@code groups} plus {@code penalty / 2} times the squared weights. */
    public LinearModel fit(IntPredicate groups, double penalty, Runnable checkCancelled) {
        List<Example> chosen =
                examples.stream().filter(example -> groups.test(example.group)).toList();
        Lbfgs.Objective objective = (weights, gradient) -> loss(chosen, penalty, weights, gradient);
        double[] weights = Lbfgs.minimize(objective, curvatures(chosen, penalty), checkCancelled);
        Long2DoubleOpenHashMap byKey = new Long2DoubleOpenHashMap();
        numbers.long2IntEntrySet().fastForEach(entry -> {
            if (weights[entry.getIntValue()] != 0) {
                byKey.put(entry.getLongKey(), (float) weights[entry.getIntValue()]);
            }
        });
        return new LinearModel(byKey);
    }

    /** A rough diagonal of the Hessian: most examples end up classified with confidence and add little to it. */
    private double[] curvatures(List<Example> chosen, double penalty) {
        double[] curvatures = new double[numbers.size()];
        Arrays.fill(curvatures, penalty);
        for (Example example : chosen) {
            for (int entry = 0; entry < example.features.length; entry++) {
                curvatures[example.features[entry]] += 0.01 * example.values[entry] * example.values[entry];
            }
        }
        return curvatures;
    }

    private static double loss(List<Example> chosen, double penalty, double[] weights, double[] gradient) {
        double loss = 0;
        for (int feature = 0; feature < weights.length; feature++) {
            gradient[feature] = penalty * weights[feature];
            loss += gradient[feature] * weights[feature] / 2;
        }
        for (Example example : chosen) {
            double score = example.offset;
            for (int entry = 0; entry < example.features.length; entry++) {
                score += weights[example.features[entry]] * example.values[entry];
            }
            double odds = StrictMath.exp(-Math.abs(score));
            loss += Math.max(score, 0) + Math.log(1 + odds) - example.label * score;
            double error = (score > 0 ? 1 : odds) / (1 + odds) - example.label;
            for (int entry = 0; entry < example.features.length; entry++) {
                gradient[example.features[entry]] += error * example.values[entry];
            }
        }
        return loss;
    }
}
