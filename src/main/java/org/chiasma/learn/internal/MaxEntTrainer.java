package org.chiasma.learn.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chiasma.task.Progress;

/** Multinomial logistic regression on binary features, with a Gaussian prior, fitted by L-BFGS. */
public final class MaxEntTrainer {
    /** About how often a fit goes through the events; progress is measured against it. */
    private static final double USUAL_PASSES = 50;

    private static final int CHECK_EVERY = 1 << 14;

    /** One example: its label, from 0, and the keys of its features. The array is not copied. */
    public static final class Event {
        public final int label;
        public final int[] features;

        public Event(int label, int... features) {
            this.label = label;
            this.features = features;
        }
    }

    private final int labels;
    private final double penalty;
    private final Progress progress;
    private final IntArrayList keys = new IntArrayList();

    /** With the place of each feature's first weight in place of its key. */
    private final List<Event> events = new ArrayList<>();

    private int passes;

    MaxEntTrainer(int labels, List<Event> given, double penalty, Progress progress) {
        this.labels = labels;
        this.penalty = penalty;
        this.progress = progress;
        Int2IntOpenHashMap rows = new Int2IntOpenHashMap();
        for (Event event : given) {
            checkCancelled(events.size());
            int[] places = new int[event.features.length];
            for (int index = 0; index < places.length; index++) {
                int key = event.features[index];
                if (!rows.containsKey(key)) {
                    rows.put(key, keys.size() * labels);
                    keys.add(key);
                }
                places[index] = rows.get(key);
            }
            events.add(new Event(event.label, places));
        }
    }

    /** Minimises the log loss plus {@code penalty / 2} times the squared weights: a prior of variance 1 / penalty. */
    public static MaxEntModel fit(int labels, List<Event> events, double penalty, Progress progress) {
        MaxEntTrainer trainer = new MaxEntTrainer(labels, events, penalty, progress);
        double[] weights = Lbfgs.minimize(trainer::loss, trainer.curvatures(), progress::checkCancelled);
        float[] factors = new float[weights.length];
        for (int index = 0; index < factors.length; index++) {
            factors[index] = (float) StrictMath.exp(weights[index]);
        }
        progress.report(1);
        return new MaxEntModel(labels, trainer.keys.toIntArray(), factors);
    }

    int weightCount() {
        return keys.size() * labels;
    }

    /** Fills {@code gradient} too. */
    double loss(double[] weights, double[] gradient) {
        progress.report(1 - Math.exp(-2 * passes++ / USUAL_PASSES));
        double loss = 0;
        for (int index = 0; index < weights.length; index++) {
            gradient[index] = penalty * weights[index];
            loss += gradient[index] * weights[index] / 2;
        }
        double[] errors = new double[labels];
        for (int index = 0; index < events.size(); index++) {
            checkCancelled(index);
            Event event = events.get(index);
            loss += loss(event, weights, errors);
            for (int row : event.features) {
                for (int label = 0; label < labels; label++) {
                    gradient[row + label] += errors[label];
                }
            }
        }
        return loss;
    }

    /** Sets {@code errors} to each label's probability, less 1 for the right one. */
    private double loss(Event event, double[] weights, double[] errors) {
        Arrays.fill(errors, 0);
        for (int row : event.features) {
            for (int label = 0; label < labels; label++) {
                errors[label] += weights[row + label];
            }
        }
        double right = errors[event.label];
        double highest = right;
        for (double score : errors) {
            highest = Math.max(highest, score);
        }
        double sum = 0;
        for (int label = 0; label < labels; label++) {
            errors[label] = StrictMath.exp(errors[label] - highest);
            sum += errors[label];
        }
        for (int label = 0; label < labels; label++) {
            errors[label] /= sum;
        }
        errors[event.label] -= 1;
        return highest + StrictMath.log(sum) - right;
    }

    /** A rough diagonal of the Hessian: a weight bends the loss as often as its feature is seen with its label. */
    private double[] curvatures() {
        double[] curvatures = new double[weightCount()];
        Arrays.fill(curvatures, penalty);
        for (Event event : events) {
            for (int row : event.features) {
                for (int label = 0; label < labels; label++) {
                    curvatures[row + label] += label == event.label ? 0.2 : 0.02;
                }
            }
        }
        return curvatures;
    }

    private void checkCancelled(int event) {
        if (event % CHECK_EVERY == 0) {
            progress.checkCancelled();
        }
    }
}
