package org.chiasma.translate.tuning;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chiasma.metrics.Bleu;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.References;
import org.chiasma.metrics.Tokenizer;
import org.chiasma.metrics.Words;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** The merged n-best lists of the dev set. A gain is a score on the scale of {@link Scale#gain}: higher is better. */
final class Pool {
    private static final int SHARD = 8;

    private final List<Metric> metrics;
    private final FreeWeights free;
    private final List<MergedList> lists;
    private final double meanReferenceLength;

    Pool(List<Metric> metrics, References references, FreeWeights free) {
        if (references.size() == 0) {
            throw new IllegalArgumentException("Tuning needs at least one sentence");
        }
        List<IntFunction<Metric.SentenceScorer>> scorers =
                metrics.stream().map(metric -> metric.scorers(references)).toList();
        Words words = metrics.get(0).wordsUsed().orElse(new Words(Tokenizer.NONE, false));
        this.metrics = metrics;
        this.free = free;
        this.lists = IntStream.range(0, references.size())
                .mapToObj(sentence -> new MergedList(
                        scorers.stream().map(each -> each.apply(sentence)).toList(), free.count()))
                .toList();
        this.meanReferenceLength = references.sentences().stream()
                .flatMap(List::stream)
                .mapToInt(reference -> words.of(reference).size())
                .average()
                .orElseThrow();
    }

    void add(List<List<Candidate>> decoded, Workers workers, Progress progress) {
        if (decoded.size() != lists.size() || decoded.stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException(
                    "Each of the " + lists.size() + " sentences needs a list with a candidate");
        }
        workers.forEach(
                lists.size(),
                SHARD,
                sentence -> {
                    for (Candidate candidate : decoded.get(sentence)) {
                        lists.get(sentence).add(candidate.text(), free.project(candidate));
                    }
                },
                progress);
    }

    List<MergedList> lists() {
        return lists;
    }

    int metricCount() {
        return metrics.size();
    }

    int candidates() {
        return lists.stream().mapToInt(MergedList::size).sum();
    }

    /** The size of the longest list, and so of a buffer that serves them all. */
    int longest() {
        return lists.stream().mapToInt(MergedList::size).max().orElseThrow();
    }

    double meanReferenceLength() {
        return meanReferenceLength;
    }

    /** A sum of no statistics of the first metric. */
    double[] emptySum() {
        return new double[metrics.get(0).width()];
    }

    /** The first metric's statistics, summed over the candidates that these weights rank first. */
    double[] sumOfBest(double[] weights) {
        double[] scores = new double[longest()];
        double[] sum = emptySum();
        for (MergedList list : lists) {
            list.score(weights, scores);
            Vectors.add(sum, 1, list.statisticsOf(Vectors.argmax(scores, list.size())));
        }
        return sum;
    }

    /** The first metric's gain for the candidates that these weights rank first. */
    double gain(double[] weights) {
        return gainOfSum(sumOfBest(weights));
    }

    double gainOfSum(double[] sum) {
        return metrics.get(0).scale().gain(metrics.get(0).score(sum));
    }

    /** The gain of each outcome as a sentence by itself, at least 0. BLEU is smoothed as BLEU+1. */
    double[] sentenceGains(MergedList list, int metricIndex) {
        Metric metric = metrics.get(metricIndex);
        return IntStream.range(0, list.outcomes())
                .mapToObj(outcome -> list.statistics(outcome, metricIndex))
                .mapToDouble(row -> metric instanceof Bleu bleu ? bleu.addOneScore(row) : metric.sentenceScore(row))
                .map(score -> Math.max(0, metric.scale().gain(score)))
                .toArray();
    }
}
