package org.chiasma.itg.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiasma.Examples;
import org.chiasma.align.Links;
import org.chiasma.align.hmm.internal.LinkMatrix;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;

class GuidedBiparserTest {
    private static final double THRESHOLD = 0.5;

    @Example
    void theInsideOutPermutationLosesItsWeakestLink() {
        LinkMatrix matrix = new LinkMatrix(4, 4);
        matrix.set(0, 1, 0.9f);
        matrix.set(1, 3, 0.8f);
        matrix.set(2, 0, 0.6f);
        matrix.set(3, 2, 0.7f);
        assertThat(links(matrix)).isEqualTo(Examples.links("0-1 1-3 3-2"));
    }

    @Example
    void aWordKeepsItsFourBestLinks() {
        LinkMatrix matrix = new LinkMatrix(1, 5);
        IntStream.range(0, 5).forEach(target -> matrix.set(0, target, target == 2 ? 0.6f : 0.9f));
        assertThat(links(matrix)).isEqualTo(Examples.links("0-0 0-1 0-3 0-4"));
    }

    @Property(tries = 400, seed = "1")
    void findsWhatAnExhaustiveChartFinds(
            @ForAll @IntRange(min = 1, max = 7) int sourceLength,
            @ForAll @IntRange(min = 1, max = 7) int targetLength,
            @ForAll long seed) {
        LinkMatrix matrix = random(sourceLength, targetLength, 0.3, seed);
        Links links = links(matrix);
        double gain = IntStream.range(0, links.size())
                .mapToDouble(link -> matrix.get(links.source(link), links.target(link)) - THRESHOLD)
                .sum();
        Bispan whole = new Bispan(0, sourceLength, 0, targetLength);
        assertThat(gain).isCloseTo(exhaustive(matrix, whole, new HashMap<>()), within(1e-5));
    }

    @Property(tries = 200, seed = "2")
    void theDerivationTilesThePairAndHasTheSameLinks(
            @ForAll @IntRange(min = 1, max = 20) int sourceLength,
            @ForAll @IntRange(min = 1, max = 20) int targetLength,
            @ForAll long seed) {
        LinkMatrix matrix = random(sourceLength, targetLength, 0.08, seed);
        Bispan whole = new Bispan(0, sourceLength, 0, targetLength);
        Derivation derivation = GuidedBiparser.parse(matrix, THRESHOLD)
                .map(bracketing -> bracketing.cover(whole))
                .orElseGet(() -> Bracketing.unlinked(whole));
        assertThat(derivation.span()).isEqualTo(whole);
        assertThat(derivation.links()).isEqualTo(links(matrix));
        assertTiled(derivation);
    }

    @Example
    void aLongPairOfNoiseStillGetsATree() {
        Bracketing best =
                GuidedBiparser.parse(random(250, 250, 0.02, 3), THRESHOLD).orElseThrow();
        assertThat(best.links().size()).isGreaterThan(50);
        assertTiled(best.cover(new Bispan(0, 250, 0, 250)));
    }

    private static void assertTiled(Derivation derivation) {
        Bispan span = derivation.span();
        if (derivation instanceof Derivation.Branch branch) {
            Bispan left = branch.left().span();
            Bispan right = branch.right().span();
            assertThat(left.sourceEnd()).isEqualTo(right.sourceStart());
            assertThat((branch.inverted() ? right : left).targetEnd())
                    .isEqualTo((branch.inverted() ? left : right).targetStart());
            assertTiled(branch.left());
            assertTiled(branch.right());
        } else if (derivation.links().isEmpty()) {
            assertThat(span.sourceLength() + span.targetLength()).isOne();
        } else {
            assertThat(Math.min(span.sourceLength(), span.targetLength())).isOne();
        }
    }

    private static Links links(LinkMatrix matrix) {
        return GuidedBiparser.parse(matrix, THRESHOLD).map(Bracketing::links).orElse(Links.NONE);
    }

    private static LinkMatrix random(int sourceLength, int targetLength, double density, long seed) {
        Random random = new Random(seed);
        LinkMatrix matrix = new LinkMatrix(sourceLength, targetLength);
        for (int cell = 0; cell < sourceLength * targetLength; cell++) {
            float probability = random.nextFloat() / 2 + (random.nextDouble() < density ? 0.5f : 0);
            matrix.set(cell / targetLength, cell % targetLength, probability);
        }
        return matrix;
    }

    /** Wu's recurrence over every bispan and every split. */
    private static double exhaustive(LinkMatrix matrix, Bispan span, Map<Bispan, Double> chart) {
        int top = span.sourceStart();
        int bottom = span.sourceEnd();
        int left = span.targetStart();
        int right = span.targetEnd();
        if (span.sourceLength() <= 1 || span.targetLength() <= 1) {
            return -IntStream.range(0, span.sourceLength() * span.targetLength())
                    .mapToDouble(
                            cell -> matrix.get(top + cell / span.targetLength(), left + cell % span.targetLength()))
                    .map(probability -> Math.min(0, THRESHOLD - probability))
                    .sorted()
                    .limit(GuidedBiparser.MOST_LINKS)
                    .sum();
        }
        if (!chart.containsKey(span)) {
            double best = 0;
            for (int row = top; row <= bottom; row++) {
                for (int column = left; column <= right; column++) {
                    Bispan[][] splits = {
                        {new Bispan(top, row, left, column), new Bispan(row, bottom, column, right)},
                        {new Bispan(top, row, column, right), new Bispan(row, bottom, left, column)}
                    };
                    for (Bispan[] parts : splits) {
                        if (!parts[0].equals(span) && !parts[1].equals(span)) {
                            best = Math.max(
                                    best, exhaustive(matrix, parts[0], chart) + exhaustive(matrix, parts[1], chart));
                        }
                    }
                }
            }
            chart.put(span, best);
        }
        return chart.get(span);
    }
}
