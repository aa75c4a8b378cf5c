package org.chiasma.figure.internal.metrics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.Resampling;
import org.chiasma.metrics.Scores;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** A test bed under one set of metric options. It keeps the scores that have been asked for, so use the same one again. */
public final class ScoredSystems {
    private final TestBed bed;
    private final MetricOptions options;
    private final Resampling resampling;
    private final Workers workers;
    private final Memo<Metric, Map<String, Scores>> scores = new Memo<>();
    private final Memo<Metric, Standings> standings = new Memo<>();
    private final Memo<String, List<List<String>>> outputWords = new Memo<>();
    private final Memo<Integer, List<List<String>>> referenceWords = new Memo<>();

    public ScoredSystems(TestBed bed, MetricOptions options, Resampling resampling, Workers workers) {
        this.bed = bed;
        this.options = options;
        this.resampling = resampling;
        this.workers = workers;
    }

    public TestBed bed() {
        return bed;
    }

    public MetricOptions options() {
        return options;
    }

    Resampling resampling() {
        return resampling;
    }

    /** By system. */
    Map<String, Scores> scores(Metric metric, Progress progress) {
        return scores.of(metric, () -> {
            List<String> systems = bed.systems();
            List<Scores> all = Scores.ofSystems(
                    metric, bed.references(), systems.stream().map(bed::output).toList(), workers, progress);
            return IntStream.range(0, all.size()).boxed().collect(Collectors.toUnmodifiableMap(systems::get, all::get));
        });
    }

    Scores scores(Metric metric, String system, Progress progress) {
        return requireNonNull(scores(metric, progress).get(system), system);
    }

    Standings standings(Metric metric, Progress progress) {
        return standings.of(metric, () -> {
            List<String> systems = bed.systems();
            Map<String, Scores> all = scores(metric, progress.part(0, 0.7));
            IntFunction<Standings.Result> result = index -> {
                Scores own = requireNonNull(all.get(systems.get(index)));
                double[] sentences = own.sentences();
                return new Standings.Result(
                        systems.get(index),
                        own.bootstrap(resampling, unreported(progress)),
                        sentence -> sentences[sentence]);
            };
            return new Standings(
                    Measure.of(metric), bed.pairs(), workers.map(systems.size(), 1, result, progress.part(0.7, 1)));
        });
    }

    /** For work on several threads at once, whose shares would make the bar jump. It still notices a cancel. */
    private static Progress unreported(Progress progress) {
        return Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                progress.checkCancelled();
                return false;
            }
        });
    }

    /** The words that BLEU compares. */
    List<String> words(String sentence) {
        return options.bleu().words().of(sentence);
    }

    /** The words of each of a system's sentences. */
    List<List<String>> words(String system, Progress progress) {
        List<String> lines = bed.output(system);
        return outputWords.of(system, () -> workers.map(lines.size(), 64, index -> words(lines.get(index)), progress));
    }

    /** The words of each of a sentence's references. */
    List<List<String>> referenceWords(int index) {
        return referenceWords.of(
                index,
                () -> bed.references().get(index).stream().map(this::words).toList());
    }
}
