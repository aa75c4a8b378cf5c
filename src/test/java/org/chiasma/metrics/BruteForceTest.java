package org.chiasma.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** The quick routines against their definitions. */
class BruteForceTest {
    private static int[] array(List<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }

    private static List<Integer> places(List<Integer> phrase, List<Integer> text) {
        return IntStream.rangeClosed(0, text.size() - phrase.size())
                .filter(start -> text.subList(start, start + phrase.size()).equals(phrase))
                .boxed()
                .toList();
    }

    @Property(seed = "1", tries = 200)
    void aContextIsTheShortestThatIsUniqueInBothSentences(
            @ForAll @Size(max = 10) List<@IntRange(max = 2) Integer> hypothesis,
            @ForAll @Size(max = 10) List<@IntRange(max = 2) Integer> reference) {
        UniqueContexts right = new UniqueContexts(array(hypothesis), array(reference), 1);
        for (int position = 0; position < hypothesis.size(); position++) {
            int shortest = Integer.MAX_VALUE;
            for (int end = hypothesis.size(); end > position; end--) {
                List<Integer> phrase = hypothesis.subList(position, end);
                if (places(phrase, hypothesis).size() == 1
                        && places(phrase, reference).size() == 1) {
                    shortest = phrase.size() - 1;
                    assertThat(right.partner(position))
                            .isEqualTo(places(phrase, reference).get(0));
                }
            }
            assertThat(right.context(position)).isEqualTo(shortest);
        }
    }

    @Property(seed = "2", tries = 100)
    void aChangedStretchCostsWhatAFreshTableSays(@ForAll long seed) {
        Random random = new Random(seed);
        int[] hypothesis = random.ints(1 + random.nextInt(90), 0, 4).toArray();
        int[] reference = random.ints(random.nextInt(90), 0, 4).toArray();
        int from = random.nextInt(hypothesis.length);
        int to = from + 1 + random.nextInt(hypothesis.length - from);
        int[] changed = hypothesis.clone();
        IntStream.range(from, to).forEach(position -> changed[position] = random.nextInt(4));
        int distance = new EditTable(hypothesis, reference).distanceOf(changed, from, to);
        assertThat(distance).isEqualTo(new EditTable(changed, reference).distance());
        assertThat(distance).isGreaterThanOrEqualTo(EditTable.full(changed, reference, 1));
    }

    @Property(seed = "3", tries = 100)
    void kendallsTauCountsEveryPair(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = random.ints(25, 0, 6).asDoubleStream().toArray();
        double[] y = random.ints(25, 0, 9).asDoubleStream().toArray();
        double balance = 0;
        double xPairs = 0;
        double yPairs = 0;
        for (int a = 0; a < x.length; a++) {
            for (int b = 0; b < a; b++) {
                balance += Math.signum(x[a] - x[b]) * Math.signum(y[a] - y[b]);
                xPairs += x[a] == x[b] ? 0 : 1;
                yPairs += y[a] == y[b] ? 0 : 1;
            }
        }
        assertThat(Correlation.of(x, y).kendall()).isCloseTo(balance / Math.sqrt(xPairs * yPairs), within(1e-12));
    }
}
