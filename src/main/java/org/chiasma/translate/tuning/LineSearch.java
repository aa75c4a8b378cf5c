package org.chiasma.translate.tuning;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Och's exact line search. Along a direction each sentence's best candidate changes only at the corners of its upper
 * envelope, so the corpus gain is constant between corners, and every stretch is tried.
 */
final class LineSearch {
    /** Corners nearer than this share of the weights' size are one corner, split by rounding. */
    private static final double NARROWEST = 1e-7;

    /** Less than this is the rounding of a running sum. */
    private static final double LEAST_GAIN = 1e-10;

    /** How far to go into a wide stretch, as a share of the weights' size. */
    private static final double DEPTH = 0.1;

    /** At {@code step} a sentence's statistics change from {@code before} to {@code after}. */
    private static final class Corner {
        final double step;
        final double[] before;
        final double[] after;

        Corner(double step, double[] before, double[] after) {
            this.step = step;
            this.before = before;
            this.after = after;
        }
    }

    private final Pool pool;
    private final double[] weights;

    /** By sentence, then by candidate, under the present weights. */
    private final double[][] scores;

    private final double[] slopes;
    private final Envelope envelope;
    private double gain;

    LineSearch(Pool pool, double[] start) {
        this.pool = pool;
        this.weights = start.clone();
        this.scores = pool.lists().stream().map(list -> new double[list.size()]).toArray(double[][]::new);
        this.slopes = new double[pool.longest()];
        this.envelope = new Envelope(pool.longest());
        this.gain = pool.gain(start);
        rescore();
    }

    double gain() {
        return gain;
    }

    double[] weights() {
        return weights.clone();
    }

    /** Moves to the best stretch on the line through the weights, if it is better than the present one. */
    void moveAlong(double[] direction) {
        double[] sum = pool.emptySum();
        List<Corner> corners = corners(direction, sum);
        double size = Vectors.size(weights);
        double unit = (size > 0 ? size : 1) / Vectors.size(direction);
        double bestStep = 0;
        double from = Double.NEGATIVE_INFINITY;
        for (int next = 0; next <= corners.size(); next++) {
            double to = next < corners.size() ? corners.get(next).step : Double.POSITIVE_INFINITY;
            double here = to - from > NARROWEST * unit ? pool.gainOfSum(sum) : Double.NEGATIVE_INFINITY;
            if (here > gain + LEAST_GAIN) {
                gain = here;
                bestStep = inside(from, to, DEPTH * unit);
            }
            if (next < corners.size()) {
                Vectors.add(sum, -1, corners.get(next).before);
                Vectors.add(sum, 1, corners.get(next).after);
            }
            from = to;
        }
        if (bestStep != 0) {
            Vectors.add(weights, bestStep, direction);
            rescore();
        }
    }

    /** The corners of all sentences in ascending order. The statistics before the first are added to {@code sum}. */
    private List<Corner> corners(double[] direction, double[] sum) {
        List<Corner> corners = new ArrayList<>();
        for (int sentence = 0; sentence < scores.length; sentence++) {
            MergedList list = pool.lists().get(sentence);
            list.slopes(direction, slopes);
            IntList lines = envelope.of(slopes, scores[sentence], list.size());
            Vectors.add(sum, 1, list.statisticsOf(lines.getInt(0)));
            for (int place = 1; place < lines.size(); place++) {
                int left = lines.getInt(place - 1);
                int right = lines.getInt(place);
                if (list.outcome(left) != list.outcome(right)) {
                    corners.add(new Corner(
                            envelope.crossing(left, right), list.statisticsOf(left), list.statisticsOf(right)));
                }
            }
        }
        corners.sort(Comparator.comparingDouble(corner -> corner.step));
        return corners;
    }

    /** The middle of a stretch, or of a wide one the point {@code depth} from the end that is nearer to 0. */
    private static double inside(double from, double to, double depth) {
        if (to - from <= 2 * depth) {
            return (from + to) / 2;
        }
        return Math.max(from + depth, Math.min(0, to - depth));
    }

    private void rescore() {
        for (int sentence = 0; sentence < scores.length; sentence++) {
            pool.lists().get(sentence).score(weights, scores[sentence]);
        }
    }
}
