package org.chiasma.align.giza;

import java.io.IOException;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * IBM 4's distortion. A cept's first word is placed relative to the centre of the previous cept, given the classes of
 * that cept's source word and of the word placed. Each later word is placed relative to the one before it, given its
 * own class.
 *
 * @param offsets a row for each context and target class; the contexts are the source classes, then "no previous cept",
 *     then "a later word"
 */
record RelativeDistortion(WordClasses sourceClasses, WordClasses targetClasses, Distributions offsets)
        implements Distortion {
    /** The weight of the uniform distribution over the offsets that the target's length allows. */
    private static final double SMOOTHING = 0.4;

    private static final int REACH = WordIds.LENGTH_LIMIT;

    static RelativeDistortion unseen(WordClasses sourceClasses, WordClasses targetClasses) {
        int rows = (sourceClasses.count() + 2) * targetClasses.count();
        return new RelativeDistortion(sourceClasses, targetClasses, Distributions.unseen(rows, row -> 2 * REACH + 1));
    }

    @Override
    public double ofWord(WordIds pair, Cepts cepts, int source, int rank) {
        return smoothed(pair, slot(pair, cepts, source, rank), rank == 0);
    }

    /** For a cept's first word, after the cept of source position {@code previous} with its {@code centre}. */
    double ofFirst(WordIds pair, int previous, int centre, int target) {
        return smoothed(pair, firstSlot(pair, previous, centre, target), true);
    }

    /** For a word that follows the one at {@code last} in its cept. */
    double ofLater(WordIds pair, int last, int target) {
        return smoothed(pair, laterSlot(pair, last, target), false);
    }

    /** The probability of all positions of a source word's cept. */
    double ofCept(WordIds pair, Cepts cepts, int source) {
        double product = 1;
        for (int rank = 0; rank < cepts.fertility(source); rank++) {
            product *= ofWord(pair, cepts, source, rank);
        }
        return product;
    }

    @Override
    public boolean looksBack() {
        return true;
    }

    @Override
    public Counts newCounts() {
        return offsets.newCounts();
    }

    @Override
    public void count(WordIds pair, Cepts cepts, int source, double weight, Counts.Tally counts) {
        for (int rank = 0; rank < cepts.fertility(source); rank++) {
            counts.add(slot(pair, cepts, source, rank), weight);
        }
    }

    @Override
    public RelativeDistortion estimate(Counts counts) {
        return new RelativeDistortion(sourceClasses, targetClasses, offsets.estimate(counts));
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        sourceClasses.write(out);
        targetClasses.write(out);
        offsets.write(out);
    }

    static RelativeDistortion read(ModelInput in) throws IOException {
        return new RelativeDistortion(WordClasses.read(in), WordClasses.read(in), Distributions.read(in));
    }

    private double smoothed(WordIds pair, int slot, boolean first) {
        int possible = first ? 2 * pair.targetLength() - 1 : pair.targetLength() - 1;
        return SMOOTHING / possible + (1 - SMOOTHING) * offsets.get(slot);
    }

    private int slot(WordIds pair, Cepts cepts, int source, int rank) {
        int target = cepts.member(source, rank);
        if (rank > 0) {
            return laterSlot(pair, cepts.member(source, rank - 1), target);
        }
        int previous = cepts.previous(source);
        return firstSlot(pair, previous, cepts.centre(previous), target);
    }

    private int firstSlot(WordIds pair, int previous, int centre, int target) {
        int context = previous == 0 ? sourceClasses.count() : sourceClasses.of(pair.source(previous));
        return offsetSlot(pair, context, centre, target);
    }

    private int laterSlot(WordIds pair, int last, int target) {
        return offsetSlot(pair, sourceClasses.count() + 1, last, target);
    }

    private int offsetSlot(WordIds pair, int context, int anchor, int target) {
        int row = context * targetClasses.count() + targetClasses.of(pair.target(target));
        return offsets.slot(row, REACH + target - anchor);
    }
}
