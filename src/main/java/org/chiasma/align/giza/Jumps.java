package org.chiasma.align.giza;

import java.io.IOException;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * The HMM's transitions (Och and Ney 2003): a distribution over jump widths for each class of the word
 * jumped from. Two more rows hold the first jump, from position 0, and the last, to the position after the sentence.
 */
record Jumps(WordClasses classes, Distributions widths) {
    /** GIZA++ gives the empty word a weight of 0.4 against 1 for all source words together. */
    static final double TO_EMPTY = 0.4 / 1.4;

    /** The weight of the uniform distribution in each transition. */
    static final double SMOOTHING = 0.2;

    private static final int REACH = WordIds.LENGTH_LIMIT + 1;

    static Jumps uniform(WordClasses classes) {
        return new Jumps(classes, Distributions.unseen(classes.count() + 2, row -> 2 * REACH + 1));
    }

    /** The jump from {@code from} to position {@code p} has the slot {@code origin(pair, from) + p}. */
    int origin(WordIds pair, int from) {
        int row = from == 0 ? classes.count() : classes.of(pair.source(from));
        return widths.slot(row, REACH - from);
    }

    /** Ending at position {@code p} has the slot {@code endOrigin(pair) + p}. */
    int endOrigin(WordIds pair) {
        return widths.slot(classes.count() + 1, REACH - pair.sourceLength());
    }

    /** Puts the probability of going from {@code from} to each source word in {@code row[1..]}. */
    void transitions(WordIds pair, int from, double[] row) {
        distribute(origin(pair, from), 1, pair.sourceLength(), 1 - TO_EMPTY, row);
    }

    /** Puts the probability that each position is the last one visited in {@code row[0..]}. */
    void endings(WordIds pair, double[] row) {
        distribute(endOrigin(pair), 0, pair.sourceLength(), 1, row);
    }

    Jumps estimate(Counts counts) {
        return new Jumps(classes, widths.estimate(counts));
    }

    void write(ModelOutput out) throws IOException {
        classes.write(out);
        widths.write(out);
    }

    static Jumps read(ModelInput in) throws IOException {
        return new Jumps(WordClasses.read(in), Distributions.read(in));
    }

    private void distribute(int origin, int first, int last, double mass, double[] row) {
        double total = 0;
        for (int position = first; position <= last; position++) {
            row[position] = widths.get(origin + position);
            total += row[position];
        }
        double scale = total > 0 ? mass * (1 - SMOOTHING) / total : 0;
        double uniform = mass * (total > 0 ? SMOOTHING : 1) / (last - first + 1);
        for (int position = first; position <= last; position++) {
            row[position] = scale * row[position] + uniform;
        }
    }
}
