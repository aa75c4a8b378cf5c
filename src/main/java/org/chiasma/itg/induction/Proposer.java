package org.chiasma.itg.induction;

import java.util.Arrays;
import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** A way to find the cuts that are worth pricing. */
interface Proposer {
    /** For each of the grammar's lexical rules, in the order given, its {@link Cuts}, the most promising first. */
    List<int[]> propose(int[] rules, Workers workers, Progress progress);

    /**
     * How a proposed cut shares out its rule's probability: first to the structural rule, then to each piece. By default
     * every application of a rule gets the same: thirds, or fifths of which the structural rule has two.
     */
    default double[] shares(int rule, int cut, int pieces) {
        double[] shares = new double[1 + pieces];
        Arrays.fill(shares, 1.0 / (2 * pieces - 1));
        shares[0] *= pieces - 1;
        return shares;
    }
}
