package org.chiasma.cli;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.chiasma.metrics.ApproximateRandomization;
import org.chiasma.metrics.Bootstrap;
import org.chiasma.metrics.Difference;
import org.chiasma.metrics.Interval;
import org.chiasma.metrics.Resampling;
import org.chiasma.metrics.Scores;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code evaluate} that ask how far its scores can be trusted. */
final class EvaluateSignificance {
    private static final int MOST_SAMPLES = 10_000_000;

    /** What resampling says of one system's score; each part is there only if it was asked for. */
    record Estimate(Optional<Interval> interval, Optional<Difference> difference) {}

    @Option(names = "--confidence", description = "Adds 95%% bootstrap intervals.")
    boolean confidence;

    @Option(
            names = "--paired",
            paramLabel = "TEST",
            description =
                    "Tests each hypothesis against the first, by bootstrap or randomization, and adds the intervals.")
    String paired = "";

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "By default 1,000 for the bootstrap and 10,000 for randomization.")
    @Nullable
    Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "Of the resampling; 12345 by default.")
    long seed = Resampling.BOOTSTRAP.seed();

    void check(int systems, Terminal terminal) {
        if (samples != null && (samples < 1 || samples > MOST_SAMPLES)) {
            throw terminal.wrongUsage("--samples must be from 1 to " + MOST_SAMPLES + ", not " + samples + ".");
        }
        if (!paired.isEmpty() && !paired.equals("bootstrap") && !randomizes()) {
            throw terminal.wrongUsage("--paired must be bootstrap or randomization, not '" + paired + "'.");
        }
        if (samples != null && !wanted()) {
            throw terminal.wrongUsage("--samples needs --confidence or --paired.");
        }
        if (!paired.isEmpty() && systems < 2) {
            throw terminal.wrongUsage("--paired needs two hypotheses or more; the first is the baseline.");
        }
    }

    boolean wanted() {
        return confidence || !paired.isEmpty();
    }

    /** The settings, as the fields that sacreBLEU adds to a signature; empty if nothing is resampled. */
    String signature() {
        String trials =
                randomizes() ? "|ar:" + resampling(Resampling.RANDOMIZATION).samples() : "";
        return wanted() ? "|bs:" + resampling(Resampling.BOOTSTRAP).samples() + trials + "|seed:" + seed : "";
    }

    /** One for each system. */
    List<Estimate> estimate(List<Scores> systems, Workers workers, Progress progress) {
        if (!wanted()) {
            return Collections.nCopies(systems.size(), new Estimate(Optional.empty(), Optional.empty()));
        }
        Bootstrap baseline = systems.get(0).bootstrap(resampling(Resampling.BOOTSTRAP), Progress.silent());
        return workers.map(
                systems.size(),
                1,
                system -> system == 0
                        ? new Estimate(Optional.of(baseline.interval()), Optional.empty())
                        : estimate(systems.get(system), systems.get(0), baseline),
                progress);
    }

    private Estimate estimate(Scores system, Scores baseline, Bootstrap baselineSamples) {
        Bootstrap samples = system.bootstrap(resampling(Resampling.BOOTSTRAP), Progress.silent());
        Difference difference = samples.minus(baselineSamples);
        if (randomizes()) {
            double p = ApproximateRandomization.p(
                    system.statistics(),
                    baseline.statistics(),
                    system.metric()::score,
                    resampling(Resampling.RANDOMIZATION),
                    Progress.silent());
            difference = new Difference(difference.value(), difference.interval(), p);
        }
        return new Estimate(
                Optional.of(samples.interval()), paired.isEmpty() ? Optional.empty() : Optional.of(difference));
    }

    private boolean randomizes() {
        return paired.equals("randomization") || paired.equals("randomisation");
    }

    private Resampling resampling(Resampling usual) {
        return new Resampling(Objects.requireNonNullElse(samples, usual.samples()), seed);
    }
}
