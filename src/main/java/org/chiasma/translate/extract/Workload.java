package org.chiasma.translate.extract;

import java.util.Arrays;
import java.util.Locale;
import org.chiasma.align.Alignment;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;

/**
 * Settings under which a corpus has few enough places to count. Time follows the places, not the rules that are kept,
 * and sparse links in long sentences have thousands a pair.
 *
 * @param remark what was changed, for the user; empty if nothing was
 */
record Workload(ExtractionSettings settings, String remark) {
    private static final int PLACES_FOR_A_RULE = 6;
    private static final int SAMPLE = 500;

    /** Makes the edges stricter until a sample of evenly spaced pairs promises few enough places. */
    static Workload bounded(Corpus corpus, Alignment alignment, ExtractionSettings asked, Progress progress) {
        double limit = PLACES_FOR_A_RULE * (double) Math.max(asked.maxRules(), ExtractionSettings.DEFAULT_MAX_RULES);
        double places =
                asked.isHierarchical() && asked.edges() != Edges.TIGHT ? places(corpus, alignment, asked, progress) : 0;
        if (places <= limit) {
            return new Workload(asked, "");
        }
        ExtractionSettings tightGaps = asked.withEdges(Edges.TIGHT_GAPS);
        boolean enough = asked.edges() == Edges.LOOSE && places(corpus, alignment, tightGaps, progress) <= limit;
        ExtractionSettings used = enough ? tightGaps : asked.withEdges(Edges.TIGHT);
        return new Workload(
                used,
                String.format(
                        Locale.ROOT,
                        "The links yield rules in about %,.0f million places, and the limit is %,.0f million, so the edges were made \"%s\".",
                        places / 1e6,
                        limit / 1e6,
                        used.edges().id()));
    }

    private static double places(Corpus corpus, Alignment alignment, ExtractionSettings settings, Progress progress) {
        int size = Math.min(corpus.size(), alignment.size());
        int sampled = Math.min(size, SAMPLE);
        long places = 0;
        for (long step = 0; step < sampled; step++) {
            Cuts cuts = Cuts.of(corpus, alignment, (int) (step * size / sampled), settings);
            places += Arrays.stream(cuts.ruleCounts(progress)).asLongStream().sum();
        }
        return places * (double) size / Math.max(1, sampled);
    }
}
