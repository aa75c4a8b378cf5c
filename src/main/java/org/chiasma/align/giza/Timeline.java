package org.chiasma.align.giza;

import org.chiasma.task.Progress;

/** Hands out consecutive shares of a job, each in proportion to its cost. */
final class Timeline {
    private final Progress progress;
    private final double totalCost;
    private double spent;

    Timeline(Progress progress, double totalCost) {
        this.progress = progress;
        this.totalCost = totalCost;
    }

    Progress next(String name, double cost) {
        double from = spent / totalCost;
        spent += cost;
        return progress.part(name, from, Math.min(1, spent / totalCost));
    }
}
