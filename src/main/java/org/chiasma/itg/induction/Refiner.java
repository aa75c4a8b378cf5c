package org.chiasma.itg.induction;

import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** One round's change to a grammar. */
interface Refiner {
    /** The grammar before it is estimated again, and the steps that led to it; none if nothing pays. */
    record Refined(PhrasalGrammar grammar, List<Step> steps) {}

    Refined refine(Estimation.Fit fit, int round, Workers workers, Progress progress);
}
