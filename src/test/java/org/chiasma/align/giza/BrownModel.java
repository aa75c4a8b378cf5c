package org.chiasma.align.giza;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.internal.Counts;

/**
 * IBM 3 or 4 on {@link RandomTables}, written out from the equations of Brown et al. (1993) with no thought of speed. It
 * shares only the tables' values and layout with the product.
 */
final class BrownModel {
    final RandomTables tables;
    final Fertilities fertilities;
    final Distortion distortion;
    private final boolean ibm4;
    private final Counts observed;

    BrownModel(RandomTables tables, boolean ibm4) {
        this.tables = tables;
        this.ibm4 = ibm4;
        fertilities = tables.fertilities();
        int[] longestSources = new int[WordIds.LENGTH_LIMIT + 1];
        longestSources[tables.targets] = tables.sources;
        Distortion unseen = ibm4
                ? RelativeDistortion.unseen(tables.classes, tables.classes)
                : AbsoluteDistortion.unseen(longestSources);
        observed = unseen.newCounts();
        for (int row = 0; row < observed.size() / width(); row++) {
            int first = row * width() + (ibm4 ? WordIds.LENGTH_LIMIT - tables.targets : 0);
            for (int slot = first; slot < first + (ibm4 ? 2 * tables.targets + 1 : width()); slot++) {
                observed.add(slot, 0.02 + Math.pow(tables.random.nextDouble(), 4));
            }
        }
        distortion = unseen.estimate(observed);
    }

    int distortionSlots() {
        return observed.size();
    }

    /** The probability of the target with this alignment; 0 if the empty word has more than half of it. */
    double probability(int[] choices) {
        return withoutDistortion(choices) * distortionTerms(choices);
    }

    private double withoutDistortion(int[] choices) {
        int length = tables.targets;
        int spurious = cept(choices, 0).length;
        if (2 * spurious > length) {
            return 0;
        }
        double ways = factorial(length - spurious) / factorial(spurious) / factorial(length - 2 * spurious);
        double product = ways * Math.pow(0.999, length - 2.0 * spurious) * Math.pow(0.001, spurious);
        for (int source = 1; source <= tables.sources; source++) {
            int fertility = cept(choices, source).length;
            product *= fertilities.probability(source - 1, fertility) * (ibm4 ? 1 : factorial(fertility));
        }
        for (int target = 0; target < length; target++) {
            product *= tables.translations[target][choices[target]];
        }
        return product;
    }

    private double distortionTerms(int[] choices) {
        int length = tables.targets;
        double product = 1;
        for (int slot : distortionEvents(choices)) {
            int first = slot / width() * width();
            double frequency = observed.get(slot)
                    / IntStream.range(first, first + width())
                            .mapToDouble(observed::get)
                            .sum();
            boolean laterWord = slot / width() / 2 == 3;
            product *= ibm4 ? 0.6 * frequency + 0.4 / (laterWord ? length - 1 : 2 * length - 1) : frequency;
        }
        return product;
    }

    /** The slot of each distortion term. Positions count from 1 here, as in the paper. */
    List<Integer> distortionEvents(int[] choices) {
        List<Integer> slots = new ArrayList<>();
        int centre = 0;
        int context = 2;
        for (int source = 1; source <= tables.sources; source++) {
            int[] cept = cept(choices, source);
            for (int rank = 0; rank < cept.length; rank++) {
                int row = 2 * (rank == 0 ? context : 3) + (cept[rank] - 1) % 2;
                int offset = cept[rank] - (rank == 0 ? centre : cept[rank - 1]);
                slots.add(
                        ibm4 ? row * width() + WordIds.LENGTH_LIMIT + offset : (source - 1) * width() + cept[rank] - 1);
            }
            if (cept.length > 0) {
                centre = (int) Math.ceil(Arrays.stream(cept).average().orElseThrow());
                context = (source - 1) % 2;
            }
        }
        return slots;
    }

    /** Every other alignment that one move or one swap reaches, but for those that the search finds negligible. */
    List<int[]> neighbours(int[] choices) {
        List<int[]> neighbours = new ArrayList<>();
        for (int target = 0; target < choices.length; target++) {
            for (int source = 0; source <= tables.sources; source++) {
                int[] moved = choices.clone();
                moved[target] = source;
                neighbours.add(moved);
            }
            for (int partner = 0; partner < target; partner++) {
                int[] swapped = choices.clone();
                swapped[target] = choices[partner];
                swapped[partner] = choices[target];
                neighbours.add(swapped);
            }
        }
        neighbours.removeIf(neighbour -> Arrays.equals(neighbour, choices));
        neighbours.removeIf(neighbour -> probability(neighbour) <= 1e-4 * probability(choices));
        neighbours.removeIf(neighbour -> ibm4 && withoutDistortion(neighbour) <= 1e-4 * withoutDistortion(choices));
        return neighbours;
    }

    static int[] cept(int[] choices, int source) {
        return IntStream.rangeClosed(1, choices.length)
                .filter(position -> choices[position - 1] == source)
                .toArray();
    }

    private int width() {
        return ibm4 ? 2 * WordIds.LENGTH_LIMIT + 1 : tables.targets;
    }

    private static double factorial(int number) {
        return number == 0 ? 1 : number * factorial(number - 1);
    }
}
