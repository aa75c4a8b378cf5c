package org.chiasma.align.hmm.internal;

import java.util.List;
import org.chiasma.align.internal.Counts;
import org.chiasma.align.internal.PairIndex;

/**
 * The E-step of one thread: sentence pairs go in, and counts that merge exactly come out. A link is counted with the
 * product of its two directed posteriors (Liang, Taskar and Klein 2006).
 */
final class ExpectedCounts {
    private static final float LEAST_COUNT = 3e-4f;

    private final JointHmm model;
    private final boolean withJumps;
    private final Counts.Tally[] links;
    private final Counts forwardJumps = new Counts(Jumps.SIZE);
    private final Counts reverseJumps = new Counts(Jumps.SIZE);
    private final Counts logRatio = new Counts(1);

    /**
     * Prepares an E-step of the HMMs or, without jumps, of IBM model 1.
     *
     * @param links by level, the counts that all threads share
     */
    ExpectedCounts(JointHmm model, boolean withJumps, List<Counts> links) {
        this.model = model;
        this.withJumps = withJumps;
        this.links = links.stream().map(Counts::newTally).toArray(Counts.Tally[]::new);
    }

    void add(int[] source, int[] target) {
        Lexicon lexicon = model.lexicon();
        PairScores scores =
                lexicon.score(lexicon.source().encode(source), lexicon.target().encode(target));
        float[] forward = withJumps ? hmm(model.forwardTrellis(scores), forwardJumps) : modelOne(scores.forward);
        float[] reverse = withJumps ? hmm(model.reverseTrellis(scores), reverseJumps) : modelOne(scores.reverse);
        for (int row = 0; row < source.length; row++) {
            for (int column = 0; column < target.length; column++) {
                int cell = row * target.length + column;
                float agreed = forward[column * source.length + row] * reverse[cell];
                if (agreed > LEAST_COUNT) {
                    count(scores, cell, agreed);
                }
            }
        }
    }

    /** Writes the last links to the shared counts. */
    void finish() {
        for (Counts.Tally tally : links) {
            tally.flush();
        }
    }

    Counts forwardJumps() {
        return forwardJumps;
    }

    Counts reverseJumps() {
        return reverseJumps;
    }

    /** In its one slot, how much likelier the words are under the two directions than under their frequencies. */
    Counts logRatio() {
        return logRatio;
    }

    private void count(PairScores scores, int cell, float amount) {
        for (int level = 0; level < Stems.LEVELS; level++) {
            int slot = scores.slots[level][cell];
            if (slot != PairIndex.ABSENT) {
                links[level].add(slot, amount);
            }
        }
    }

    private float[] hmm(Trellis trellis, Counts jumpCounts) {
        logRatio.add(0, trellis.logRatio());
        return trellis.posteriors(jumpCounts);
    }

    /** Turns the emissions into posteriors, in place. */
    private float[] modelOne(Emissions emissions) {
        float[] cells = emissions.ratios;
        float prior = (1 - Trellis.EMPTY) / emissions.states;
        for (int step = 0; step < emissions.steps; step++) {
            int start = step * emissions.states;
            float sum = 0;
            for (int cell = start; cell < start + emissions.states; cell++) {
                sum += cells[cell];
            }
            float total = prior * sum + Trellis.EMPTY * emissions.emptyRatios[step];
            logRatio.add(0, Math.log(total));
            float scale = prior / total;
            for (int cell = start; cell < start + emissions.states; cell++) {
                cells[cell] *= scale;
            }
        }
        return cells;
    }
}
