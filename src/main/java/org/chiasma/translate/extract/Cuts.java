package org.chiasma.translate.extract;

import org.chiasma.align.Alignment;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;

/**
 * The ways to make rules of one sentence pair's phrase pairs by cutting smaller ones out (Chiang 2007). Gaps are not
 * neighbours on the source side, and at least one link is left.
 */
record Cuts(PhrasePairs pairs, ExtractionSettings settings) {
    /** Stands for a gap that a rule does not have. */
    static final int NONE = -1;

    /** Takes a rule as the numbers of its phrase pair and of those cut out of it, in source order. */
    @FunctionalInterface
    interface Sink {
        void accept(int outer, int first, int second);
    }

    static Cuts of(Corpus corpus, Alignment alignment, int pair, ExtractionSettings settings) {
        int sourceLength = corpus.source().length(pair);
        int targetLength = corpus.target().length(pair);
        return new Cuts(
                new PhrasePairs(sourceLength, targetLength, alignment.links(pair), settings.maxSpan()), settings);
    }

    /** For each phrase pair, the number of its rules. */
    int[] ruleCounts(Progress progress) {
        int[] counts = new int[pairs.size()];
        Sink counter = (outer, first, second) -> counts[outer]++;
        for (int outer = 0; outer < counts.length; outer++) {
            progress.checkCancelled();
            within(outer, counter);
        }
        return counts;
    }

    /** Every rule of one phrase pair. */
    void within(int outer, Sink sink) {
        withGapsFrom(outer, pairs.sourceStart(outer), sink);
    }

    /** The rules whose first source word is at {@code position}, either after a gap or at their very start. */
    void anchoredAt(int position, boolean afterGap, Sink sink) {
        if (!afterGap) {
            for (int outer = pairs.firstAt(position); outer < pairs.firstAt(position + 1); outer++) {
                withGapsFrom(outer, position + 1, sink);
            }
            return;
        }
        int earliest = pairs.firstAt(Math.max(0, position + 1 - settings.maxSpan()));
        for (int first = earliest; settings.isHierarchical() && first < pairs.firstAt(position); first++) {
            if (pairs.sourceEnd(first) == position) {
                int start = pairs.sourceStart(first);
                for (int outer = first + 1; outer < pairs.firstAt(start + 1); outer++) {
                    withFirstGap(outer, first, sink);
                }
            }
        }
    }

    private void withGapsFrom(int outer, int position, Sink sink) {
        if (pairs.sourceLength(outer) <= settings.maxSourceSymbols()) {
            sink.accept(outer, NONE, NONE);
        }
        if (settings.isHierarchical()) {
            int room = Math.min(pairs.sourceLength(outer), settings.maxSourceSymbols());
            int end = pairs.firstAt(pairs.sourceStart(outer) + room);
            for (int first = pairs.firstAt(position); first < end; first++) {
                withFirstGap(outer, first, sink);
            }
        }
    }

    private void withFirstGap(int outer, int first, Sink sink) {
        int linksLeft = pairs.linkCount(outer) - pairs.linkCount(first);
        if (linksLeft <= 0 || (settings.edges() == Edges.TIGHT && !pairs.isTight(outer)) || !canCut(outer, first)) {
            return;
        }
        int symbols = pairs.sourceLength(outer) - pairs.sourceLength(first) + 1;
        if (symbols <= settings.maxSourceSymbols()) {
            sink.accept(outer, first, NONE);
        }
        if (settings.maxGaps() < 2 || pairs.sourceEnd(first) == pairs.sourceEnd(outer)) {
            return;
        }
        int end = pairs.firstAt(pairs.sourceEnd(outer));
        for (int second = pairs.firstAt(pairs.sourceEnd(first) + 1); second < end; second++) {
            if (symbols - pairs.sourceLength(second) + 1 <= settings.maxSourceSymbols()
                    && canCut(outer, second)
                    && pairs.linkCount(second) < linksLeft
                    && (pairs.targetEnd(first) <= pairs.targetStart(second)
                            || pairs.targetEnd(second) <= pairs.targetStart(first))) {
                sink.accept(outer, first, second);
            }
        }
    }

    private boolean canCut(int outer, int inner) {
        return (settings.edges() == Edges.LOOSE || pairs.isTight(inner))
                && pairs.sourceLength(inner) >= settings.minGapWords()
                && pairs.sourceEnd(inner) <= pairs.sourceEnd(outer)
                && pairs.targetStart(inner) >= pairs.targetStart(outer)
                && pairs.targetEnd(inner) <= pairs.targetEnd(outer);
    }
}
