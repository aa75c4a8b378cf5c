package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.chiasma.translate.Span;

/**
 * What cube pruning did for one stack or cell.
 *
 * @param taken in the order in which they were taken
 * @param bestPruned the best of the {@code pruned} candidates that were left in the queue
 */
record Filling(Span span, boolean glue, List<Candidate> taken, List<Candidate> bestPruned, int pruned) {
    private static final int MOST_PRUNED = 200;

    /** Takes from {@code left}. */
    static Filling of(Span span, boolean glue, List<Candidate> taken, PriorityQueue<Candidate> left) {
        int pruned = left.size();
        List<Candidate> best = new ArrayList<>();
        while (!left.isEmpty() && best.size() < MOST_PRUNED) {
            best.add(left.remove());
        }
        return new Filling(span, glue, taken, best, pruned);
    }
}
