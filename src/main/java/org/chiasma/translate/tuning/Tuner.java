package org.chiasma.translate.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.chiasma.metrics.Bleu;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.References;
import org.chiasma.metrics.Ribes;
import org.chiasma.metrics.Scores;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * The loop of tuning: decode the dev set, merge the n-best lists with the earlier ones, and optimise the weights on
 * them. It ends when a round finds nothing new, or after the last.
 *
 * @param metrics {@link TuningMethod#PARETO} optimises all of them; the other methods optimise the first and report the rest
 * @param rounds the most times that the dev set is decoded; the first is with the start weights
 */
public record Tuner(TuningMethod method, List<Metric> metrics, int rounds, long seed) {
    /** About how much of a round's time goes to decoding. */
    private static final double DECODING_SHARE = 0.9;

    public Tuner {
        metrics = List.copyOf(metrics);
        if (rounds < 1) {
            throw new IllegalArgumentException("At least one round is needed, not " + rounds);
        }
        if (metrics.size() < (method == TuningMethod.PARETO ? 2 : 1)) {
            throw new IllegalArgumentException("Tuning needs a metric, and Pareto tuning two");
        }
    }

    /** A tuner for {@code metric} whose second metric is RIBES, or BLEU if the first is RIBES itself. */
    public static Tuner of(TuningMethod method, Metric metric, int rounds, long seed) {
        Metric second = metric instanceof Ribes ribes ? new Bleu(ribes.words()) : Ribes.standard();
        return new Tuner(method, List.of(metric, second), rounds, seed);
    }

    /**
     * Tunes the weights whose indices are not in {@code fixed}. Each round's score is plotted as the series "Dev" and
     * the first metric's title.
     */
    public TuningResult tune(
            double[] start, BitSet fixed, References references, DevDecoder decoder, Workers workers, Progress progress)
            throws IOException {
        FreeWeights free = new FreeWeights(start, fixed);
        Pool pool = new Pool(objectives(), references, free);
        SplittableRandom random = new SplittableRandom(seed);
        List<TuningResult.Round> history = new ArrayList<>();
        double[] weights = free.start();
        for (int round = 0; round < rounds; round++) {
            Progress part = progress.part(
                    "Tuning, round " + (round + 1) + " of " + rounds, round / (double) rounds, (round + 1.0) / rounds);
            double[] all = free.complete(weights);
            List<List<Candidate>> lists = decoder.decode(all.clone(), part.part(0, DECODING_SHARE));
            Progress pause = part.part(DECODING_SHARE, DECODING_SHARE);
            int known = pool.candidates();
            pool.add(lists, workers, pause);
            List<Double> scores = scoresOfBest(lists, references, workers, pause);
            history.add(new TuningResult.Round(Arrays.stream(all).boxed().toList(), scores, pool.candidates()));
            progress.plot("Dev " + metrics.get(0).title(), scores.get(0));
            if (pool.candidates() == known || round == rounds - 1 || free.count() == 0) {
                break;
            }
            double[] found =
                    method.optimizer().optimize(pool, weights, random.split(), workers, part.part(DECODING_SHARE, 1));
            weights = free.rescale(found, weights, pool::gain);
        }
        progress.report(1);
        List<TuningResult.Measure> measures = metrics.stream()
                .map(metric -> new TuningResult.Measure(metric.title(), metric.scale()))
                .toList();
        return new TuningResult(method, measures, history);
    }

    private List<Metric> objectives() {
        return method == TuningMethod.PARETO ? metrics : metrics.subList(0, 1);
    }

    private List<Double> scoresOfBest(
            List<List<Candidate>> lists, References references, Workers workers, Progress progress) {
        List<String> best = lists.stream().map(list -> list.get(0).text()).toList();
        return metrics.stream()
                .map(metric ->
                        Scores.of(metric, references, best, workers, progress).corpus())
                .toList();
    }
}
