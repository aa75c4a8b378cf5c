package org.chiasma.metrics;

import java.util.List;
import java.util.function.Function;

/** The rule for several references by which each sentence is scored against the one that suits it best. */
final class BestReference {
    private BestReference() {}

    /** Of references that give the same score, the first is used. The metric's higher scores must be better. */
    static Metric.SentenceScorer among(
            Metric metric, List<String> references, Function<String, Metric.SentenceScorer> prepare) {
        List<Metric.SentenceScorer> scorers = references.stream().map(prepare).toList();
        if (scorers.size() == 1) {
            return scorers.get(0);
        }
        return hypothesis -> scorers.stream()
                .map(scorer -> scorer.statistics(hypothesis))
                .reduce((best, next) -> metric.sentenceScore(next) > metric.sentenceScore(best) ? next : best)
                .orElseThrow();
    }
}
