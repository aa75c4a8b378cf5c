package org.chiasma.align.giza;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** IBM 3's d(target position | source position, target length). As in GIZA++, the source length is no condition. */
final class AbsoluteDistortion implements Distortion {
    /** Target length {@code m} has the rows {@code firstRows[m]..firstRows[m + 1]}, one for each source position. */
    private final int[] firstRows;

    private final Distributions positions;

    private AbsoluteDistortion(int[] firstRows, Distributions positions) {
        this.firstRows = firstRows;
        this.positions = positions;
    }

    /** A table with room for {@code longestSources[m]} source positions at each target length {@code m}. */
    static AbsoluteDistortion unseen(int[] longestSources) {
        int[] firstRows = new int[WordIds.LENGTH_LIMIT + 2];
        IntArrayList widths = new IntArrayList();
        for (int length = 0; length <= WordIds.LENGTH_LIMIT; length++) {
            for (int source = 1; source <= longestSources[length]; source++) {
                widths.add(length);
            }
            firstRows[length + 1] = widths.size();
        }
        return new AbsoluteDistortion(firstRows, Distributions.unseen(widths.size(), widths::getInt));
    }

    @Override
    public double ofWord(WordIds pair, Cepts cepts, int source, int rank) {
        return probability(pair, source, cepts.member(source, rank));
    }

    /** Multiplies each link's score, by target and then source position, by its distortion. */
    void weigh(WordIds pair, double[][] scores) {
        for (int source = 1; source <= pair.sourceLength(); source++) {
            for (int target = 0; target < pair.targetLength(); target++) {
                scores[target][source] *= probability(pair, source, target);
            }
        }
    }

    @Override
    public boolean looksBack() {
        return false;
    }

    @Override
    public Counts newCounts() {
        return positions.newCounts();
    }

    @Override
    public void count(WordIds pair, Cepts cepts, int source, double weight, Counts.Tally counts) {
        for (int rank = 0; rank < cepts.fertility(source); rank++) {
            counts.add(slot(pair, source, cepts.member(source, rank)), weight);
        }
    }

    /** Counts each link by its posterior. */
    void count(WordIds pair, double[][] posteriors, Counts.Tally counts) {
        for (int target = 0; target < pair.targetLength(); target++) {
            for (int source = 1; source <= pair.sourceLength(); source++) {
                if (posteriors[target][source] > Lexicon.FLOOR) {
                    counts.add(slot(pair, source, target), posteriors[target][source]);
                }
            }
        }
    }

    @Override
    public AbsoluteDistortion estimate(Counts counts) {
        return new AbsoluteDistortion(firstRows, positions.estimate(counts));
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        out.writeInts(firstRows);
        positions.write(out);
    }

    static AbsoluteDistortion read(ModelInput in) throws IOException {
        return new AbsoluteDistortion(in.readInts(), Distributions.read(in));
    }

    /** Uniform for a length or a source position that training did not have. */
    private double probability(WordIds pair, int source, int target) {
        int length = pair.targetLength();
        if (firstRows[length] + source > firstRows[length + 1]) {
            return 1.0 / length;
        }
        return Math.max(Lexicon.FLOOR, positions.get(slot(pair, source, target)));
    }

    private int slot(WordIds pair, int source, int target) {
        return positions.slot(firstRows[pair.targetLength()] + source - 1, target);
    }
}
