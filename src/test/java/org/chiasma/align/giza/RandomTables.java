package org.chiasma.align.giza;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.Vocabulary;

/** A tiny sentence pair with random tables. Word {@code n} stands at position {@code n} and has class {@code n % 2}. */
final class RandomTables {
    final int sources;
    final int targets;
    final WordIds pair;
    final double[][] translations;
    final WordClasses classes = new WordClasses(2, 0, new int[] {0, 1, 0, 1, 0, 1, 0, 1});
    final Random random;

    RandomTables(long seed, int longest) {
        random = new Random(seed);
        sources = 1 + random.nextInt(longest);
        targets = 1 + random.nextInt(longest);
        pair = new WordIds(
                IntStream.range(0, sources).toArray(),
                IntStream.range(0, targets).toArray());
        translations = Room.of(pair).newMatrix();
        for (double[] row : translations) {
            Arrays.setAll(row, source -> 0.05 + random.nextDouble());
        }
    }

    /** Gives every slot a count, some far larger than others. */
    Counts filled(Counts counts) {
        for (int slot = 0; slot < counts.size(); slot++) {
            counts.add(slot, random.nextInt(3) == 0 ? 5 * random.nextDouble() + 1 : 1);
        }
        return counts;
    }

    Fertilities fertilities() {
        Vocabulary words = new Vocabulary(List.of("a", "b", "c", "d", "e", "f", "g", "h"));
        return Fertilities.estimate(filled(Fertilities.newCounts(words)), words);
    }

    /** Every way to give each target word a source position. */
    List<int[]> allAlignments() {
        List<int[]> all = new ArrayList<>();
        for (int code = 0; code < Math.pow(sources + 1, targets); code++) {
            int[] choices = new int[targets];
            int rest = code;
            for (int target = 0; target < targets; target++) {
                choices[target] = rest % (sources + 1);
                rest /= sources + 1;
            }
            all.add(choices);
        }
        return all;
    }

    /** The counts that {@code counting} adds to a table of {@code size} slots. */
    static double[] counted(int size, Consumer<Counts.Tally> counting) {
        Counts counts = new Counts(size);
        Counts.Tally tally = counts.newTally();
        counting.accept(tally);
        tally.flush();
        return IntStream.range(0, size).mapToDouble(counts::get).toArray();
    }

    static void assertClose(double[] actual, double[] expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        double worst = IntStream.range(0, actual.length)
                .mapToDouble(slot -> Math.abs(actual[slot] - expected[slot]))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(tolerance);
    }
}
