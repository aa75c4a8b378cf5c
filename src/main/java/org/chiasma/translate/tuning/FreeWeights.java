package org.chiasma.translate.tuning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Separates the weights that are tuned from those that are fixed. The optimisers see only the former. */
final class FreeWeights {
    /** How far the size of the weights may drift when fixed weights make it matter. */
    private static final double MOST_DRIFT = 10;

    private final double[] all;
    private final int[] free;
    private final int[] fixed;

    FreeWeights(double[] start, BitSet fixedIndices) {
        if (!Arrays.stream(start).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Weights must be finite: " + Arrays.toString(start));
        }
        this.all = start.clone();
        this.free = IntStream.range(0, start.length)
                .filter(index -> !fixedIndices.get(index))
                .toArray();
        this.fixed = IntStream.range(0, start.length).filter(fixedIndices::get).toArray();
    }

    int count() {
        return free.length;
    }

    double[] start() {
        return Arrays.stream(free).mapToDouble(index -> all[index]).toArray();
    }

    /** The decoder's weights: these free ones among the fixed. */
    double[] complete(double[] weights) {
        double[] complete = all.clone();
        for (int place = 0; place < free.length; place++) {
            complete[free[place]] = weights[place];
        }
        return complete;
    }

    /** A candidate's free features, followed by its offset: the part of its score that the fixed weights give. */
    double[] project(Candidate candidate) {
        if (candidate.featureCount() != all.length) {
            throw new IllegalArgumentException(
                    candidate.featureCount() + " features do not fit " + all.length + " weights");
        }
        double[] projected = new double[free.length + 1];
        for (int place = 0; place < free.length; place++) {
            projected[place] = candidate.feature(free[place]);
        }
        for (int index : fixed) {
            projected[free.length] += all[index] * candidate.feature(index);
        }
        return projected;
    }

    /**
     * Gives new weights the size of the start weights, so that a decoder's thresholds keep their meaning. Fixed weights
     * can make the size matter to the ranking; if that costs gain, the size is only kept within bounds.
     */
    double[] rescale(double[] found, double[] previous, ToDoubleFunction<double[]> gain) {
        double size = Vectors.size(found);
        if (!(size > 0 && Double.isFinite(size))) {
            return previous;
        }
        double startSize = Vectors.size(start());
        double factor = (startSize > 0 ? startSize : 1) / size;
        double[] usual = Vectors.scaled(found, factor);
        double[] bounded = Vectors.scaled(found, Math.max(factor / MOST_DRIFT, Math.min(1, factor * MOST_DRIFT)));
        return gain.applyAsDouble(usual) >= gain.applyAsDouble(bounded) ? usual : bounded;
    }
}
