package org.chiasma.translate.tuning;

/** How the next weights are chosen from the n-best lists so far. */
public enum TuningMethod {
    /** K-best batch MIRA (Cherry and Foster 2012). */
    MIRA("Batch MIRA"),
    /** Minimum error rate training (Och 2003). */
    MERT("MERT"),
    /** Pairwise ranking optimisation (Hopkins and May 2011). */
    PRO("PRO"),
    /** Pareto multi-objective tuning, PMO-PRO (Duh et al. 2012). */
    PARETO("Pareto");

    private final String title;

    TuningMethod(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    Optimizer optimizer() {
        return switch (this) {
            case MIRA -> new BatchMira();
            case MERT -> new Mert();
            case PRO -> new Pro();
            case PARETO -> new ParetoRanking();
        };
    }
}
