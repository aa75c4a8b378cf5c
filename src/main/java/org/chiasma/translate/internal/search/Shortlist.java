package org.chiasma.translate.internal.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cubes that lead to one stack. There are many times more of them than the beam can take from, so only those that
 * look best without their context are scored at all.
 */
final class Shortlist {
    private static final double CUBES_A_POP = 1.5;
    private static final int FEWEST = 200;

    /** The guess that a cube must reach is estimated from about this many. */
    private static final int SAMPLE = 256;

    private final List<Cube> cubes = new ArrayList<>();
    private final DoubleArrayList guesses = new DoubleArrayList();

    /** {@code guess} is the rank that the cube's best point is expected to have. */
    void add(Cube cube, double guess) {
        cubes.add(cube);
        guesses.add(guess);
    }

    List<Cube> best(int beam) {
        double wanted = Math.max(FEWEST, CUBES_A_POP * beam);
        if (cubes.size() <= wanted) {
            return cubes;
        }
        int stride = (int) Math.max(1, Math.min(cubes.size() / (double) SAMPLE, wanted / 32));
        double[] sample = new double[cubes.size() / stride];
        Arrays.setAll(sample, place -> guesses.getDouble(place * stride));
        Arrays.sort(sample);
        double threshold = sample[Math.max(0, sample.length - (int) (wanted / stride))];
        List<Cube> best = new ArrayList<>();
        for (int cube = 0; cube < cubes.size(); cube++) {
            if (guesses.getDouble(cube) >= threshold) {
                best.add(cubes.get(cube));
            }
        }
        return best;
    }
}
