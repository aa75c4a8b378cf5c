package org.chiasma.syntax.internal;

import java.util.concurrent.atomic.AtomicLong;
import org.chiasma.task.Progress;

/** Adds up the work of trainers that run side by side, in units that take about the same time. Safe on any thread. */
public final class WorkMeter {
    private static final long UNITS_A_REPORT = 1 << 14;

    private final Progress progress;
    private final long total;
    private final AtomicLong done = new AtomicLong();

    public WorkMeter(Progress progress, long total) {
        this.progress = progress;
        this.total = total;
    }

    /** Adds work that is done, and throws {@link CancellationException} if the job was cancelled. */
    public void advance(long units) {
        progress.checkCancelled();
        long before = done.getAndAdd(units);
        if ((before + units) / UNITS_A_REPORT > before / UNITS_A_REPORT) {
            progress.report((before + units) / (double) total);
        }
    }
}
