package org.chiasma.figure.internal.metrics;

import java.util.List;
import org.chiasma.metrics.Bootstrap;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.metrics.Resampling;
import org.chiasma.task.Progress;

/** The scores of an alignment against gold, in percent. */
public enum LinkMeasure {
    PRECISION("Precision"),
    RECALL("Recall"),
    F1("F1"),
    AER("AER");

    private final String title;

    LinkMeasure(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    double of(LinkCounts counts) {
        return 100
                * switch (this) {
                    case PRECISION -> counts.precision();
                    case RECALL -> counts.recall();
                    case F1 -> counts.f1();
                    case AER -> counts.aer();
                };
    }

    /** Whether the score rests on any link. */
    boolean isDefined(LinkCounts counts) {
        return switch (this) {
            case PRECISION -> counts.predicted() > 0;
            case RECALL -> counts.sure() > 0;
            case F1, AER -> counts.predicted() + counts.sure() > 0;
        };
    }

    Bootstrap bootstrap(List<LinkCounts> pairs, Resampling resampling, Progress progress) {
        return Bootstrap.of(LinkCounts.table(pairs), sum -> of(LinkCounts.ofSum(sum)), resampling, progress);
    }

    Measure measure() {
        return new Measure(title, 1, this != AER, 100);
    }
}
