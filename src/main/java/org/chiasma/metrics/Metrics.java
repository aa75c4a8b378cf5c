package org.chiasma.metrics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of metrics. */
public final class Metrics {
    /** The names of the five that equal their reference scorers, and that are reported unless others are asked for. */
    public static final List<String> MAIN = List.of("bleu", "chrf", "chrf++", "ter", "ribes");

    private Metrics() {}

    /** Every metric, the main ones first. With an alpha of 0, NKT and NSR are listed once and not twice. */
    public static List<Metric> all(MetricOptions options) {
        return Stream.<Metric>of(
                        options.bleu(),
                        new Chrf(false, options.lowercase(false)),
                        new Chrf(true, options.lowercase(false)),
                        new ErrorRate(ErrorRate.Edits.TER, options.spaced()),
                        options.ribes(),
                        new Ribes(Ribes.Variant.NKT, 0, 0, options.spaced()),
                        new Ribes(Ribes.Variant.NSR, 0, 0, options.spaced()),
                        new Ribes(Ribes.Variant.NKT, options.alpha(), 0, options.spaced()),
                        new Ribes(Ribes.Variant.NSR, options.alpha(), 0, options.spaced()),
                        new Nist(options.tokenized(true)),
                        new ErrorRate(ErrorRate.Edits.WER, options.tokenized(false)),
                        new ErrorRate(ErrorRate.Edits.PER, options.tokenized(false)),
                        new RougeL(options.tokenized(true)),
                        new Meteor(options.tokenized(true)))
                .distinct()
                .toList();
    }

    public static List<String> names() {
        return all(MetricOptions.STANDARD).stream().map(Metric::name).toList();
    }

    /** The metric with this name, in upper or lower case. */
    public static Optional<Metric> named(String name, MetricOptions options) {
        return all(options).stream()
                .filter(metric -> metric.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
