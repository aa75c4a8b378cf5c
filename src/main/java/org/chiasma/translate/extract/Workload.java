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
        ExtractionSettings used = asked;
        while (used.isHierarchical()
                && used.edges() != Edges.TIGHT
                && exceeds(corpus, alignment, used, limit, progress)) {
            used = used.withEdges(used.edges() == Edges.LOOSE ? Edges.TIGHT_GAPS : Edges.TIGHT);
        }
        String remark = String.format(
                Locale.ROOT,
                "The links would yield rules in more than %,.0f million places, so the edges were made \"%s\".",
                limit / 1e6,
                used.edges().id());
        return new Workload(used, used.equals(asked) ? "" : remark);
    }

    private static boolean exceeds(
            Corpus corpus, Alignment alignment, ExtractionSettings settings, double limit, Progress progress) {
        int size = Math.min(corpus.size(), alignment.size());
        int sampled = Math.min(size, SAMPLE);
        double places = 0;
        for (long step = 0; step < sampled && places <= limit; step++) {
            Cuts cuts = Cuts.of(corpus, alignment, (int) (step * size / sampled), settings);
            places += Arrays.stream(cuts.ruleCounts(progress)).asDoubleStream().sum() * size / sampled;
        }
        return places > limit;
    }
}
