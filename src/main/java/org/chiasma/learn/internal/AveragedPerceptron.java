package org.chiasma.learn.internal;

/** The averaged perceptron of Collins (2002), on hashed weights. */
public final class AveragedPerceptron {
    private final ActionWeights current;

    /** Each weight's changes, times the steps taken before them: what separates it from its average. */
    private final long[] lateChanges;

    private long steps;

    public AveragedPerceptron(WeightLayout layout) {
        this.current = new ActionWeights(layout, new float[layout.length()]);
        this.lateChanges = new long[layout.length()];
    }

    /** The weights as they are, and as they will be after later changes. */
    public ActionWeights current() {
        return current;
    }

    /** Changes the weight that each feature has for one class. */
    public void add(FeatureKeys features, int action, int amount) {
        int mask = current.layout.mask();
        for (int feature = 0; feature < features.size; feature++) {
            int index = (features.keys[feature] & mask) + action;
            current.weights[index] += amount;
            lateChanges[index] += steps * amount;
        }
    }

    /** Ends an example, mistaken or not. */
    public void step() {
        steps++;
    }

    /** The mean of the weights after each step so far. */
    public ActionWeights averaged() {
        float[] means = new float[lateChanges.length];
        for (int index = 0; index < means.length; index++) {
            means[index] = (float) (current.weights[index] - lateChanges[index] / (double) Math.max(1, steps));
        }
        return new ActionWeights(current.layout, means);
    }
}
