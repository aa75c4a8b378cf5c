package org.chiasma.metrics;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;

/**
 * A score on test sets drawn with replacement from the real one (Koehn 2004). The draws depend only on the seed and
 * the number of sentences, so two systems' samples are paired, and each is resampled once however many it is compared
 * with.
 */
public final class Bootstrap {
    /** A rule of thumb. In the extreme of one sentence all samples are equal, and any difference looks certain. */
    private static final int FEWEST_SENTENCES = 20;

    private final double score;
    private final double[] samples;
    private final Resampling resampling;
    private final int sentences;

    private Bootstrap(double score, double[] samples, Resampling resampling, int sentences) {
        this.score = score;
        this.samples = samples;
        this.resampling = resampling;
        this.sentences = sentences;
    }

    /** Resamples any score that is a function of summed statistics. */
    public static Bootstrap of(
            Statistics statistics, ToDoubleFunction<double[]> score, Resampling resampling, Progress progress) {
        SplittableRandom random = new SplittableRandom(resampling.seed());
        int sentences = statistics.size();
        double[] samples = new double[resampling.samples()];
        for (int sample = 0; sample < samples.length; sample++) {
            progress.report(sample / (double) samples.length);
            double[] sum = new double[statistics.width()];
            for (int draw = 0; draw < sentences; draw++) {
                statistics.add(random.nextInt(sentences), 1, sum);
            }
            samples[sample] = score.applyAsDouble(sum);
        }
        return new Bootstrap(score.applyAsDouble(statistics.sum()), samples, resampling, sentences);
    }

    /** Why intervals and p-values from so many sentences are not to be trusted, if they are too few. */
    public static Optional<String> caveat(int sentences) {
        return sentences >= FEWEST_SENTENCES
                ? Optional.empty()
                : Optional.of("With only " + Wording.count(sentences, "sentence")
                        + ", the bootstrap's intervals and p-values come out too small.");
    }

    /** The score on the real test set. */
    public double score() {
        return score;
    }

    public Interval interval() {
        return Interval.of(samples);
    }

    /** The paired bootstrap test. Shifted to centre on 0, the resampled differences stand for those by chance. */
    public Difference minus(Bootstrap baseline) {
        if (sentences != baseline.sentences || !resampling.equals(baseline.resampling)) {
            throw new IllegalArgumentException("A paired test needs the same sentences and the same resampling");
        }
        double observed = score - baseline.score;
        double[] differences = new double[samples.length];
        Arrays.setAll(differences, sample -> samples[sample] - baseline.samples[sample]);
        double[] byChance =
                Arrays.stream(differences).map(each -> each - observed).toArray();
        return new Difference(observed, Interval.of(differences), Resampling.p(observed, byChance));
    }
}
