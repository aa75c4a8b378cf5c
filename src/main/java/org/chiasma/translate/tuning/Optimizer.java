package org.chiasma.translate.tuning;

import java.util.SplittableRandom;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** One round's search for weights. The result depends on the random numbers, and never on the number of threads. */
interface Optimizer {
    /** New free weights, at whatever scale suits the method. {@code current} is not changed. */
    double[] optimize(Pool pool, double[] current, SplittableRandom random, Workers workers, Progress progress);
}
