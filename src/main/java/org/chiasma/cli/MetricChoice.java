package org.chiasma.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.Metrics;
import org.chiasma.metrics.Ribes;
import org.chiasma.metrics.Tokenizer;
import picocli.CommandLine.Option;

/** The options that choose metrics and their settings. */
final class MetricChoice {
    @Option(
            names = "--metrics",
            split = ",",
            paramLabel = "NAME",
            description =
                    "By default bleu, chrf, chrf++, ter and ribes. Also nkt, nsr, nkt-p, nsr-p, nist, wer, per, rouge-l, meteor (exact and stem stages), or all.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--tokenize",
            paramLabel = "HOW",
            description =
                    "13a (default), none, intl, zh, char, or ja for Japanese morphemes. chrF uses none of them, and TER and RIBES only ja.")
    String tokenizer = Tokenizer.MTEVAL_13A.id();

    @Option(
            names = "--tokenize-all",
            description = "TER and RIBES use the tokeniser too, instead of splitting at spaces.")
    boolean tokenizeAll;

    @Option(names = "--lowercase", description = "Every metric ignores case.")
    boolean lowercase;

    @Option(
            names = "--case-sensitive",
            description = "No metric ignores case; by default only BLEU, chrF, WER and PER heed it.")
    boolean caseSensitive;

    @Option(
            names = "--alpha",
            paramLabel = "X",
            description = "The exponent of precision in ribes, nkt-p and nsr-p; 0.25 by default.")
    double alpha = Ribes.ALPHA;

    @Option(
            names = "--beta",
            paramLabel = "X",
            description = "The exponent of the brevity penalty in ribes; 0.10 by default.")
    double beta = Ribes.BETA;

    MetricOptions options(Terminal terminal) {
        if (lowercase && caseSensitive) {
            throw terminal.wrongUsage("--lowercase and --case-sensitive contradict each other.");
        }
        if (!(alpha >= 0 && beta >= 0 && Double.isFinite(alpha + beta))) {
            throw terminal.wrongUsage("--alpha and --beta must be numbers from 0 up.");
        }
        MetricOptions usual = MetricOptions.of(tokenizer(terminal));
        MetricOptions.Casing casing =
                lowercase ? MetricOptions.Casing.IGNORED : caseSensitive ? MetricOptions.Casing.KEPT : usual.casing();
        return new MetricOptions(usual.tokenizer(), tokenizeAll || usual.tokenizeAll(), casing, alpha, beta);
    }

    List<Metric> metrics(Terminal terminal) {
        MetricOptions options = options(terminal);
        Set<Metric> chosen = new LinkedHashSet<>();
        for (String name : names.isEmpty() ? Metrics.MAIN : names) {
            chosen.addAll(
                    name.equalsIgnoreCase("all")
                            ? Metrics.all(options)
                            : List.of(metric(name.strip(), options, terminal)));
        }
        return List.copyOf(chosen);
    }

    private Metric metric(String name, MetricOptions options, Terminal terminal) {
        return Metrics.named(name, options)
                .orElseThrow(() -> terminal.wrongUsage("'" + name + "' is not one of the metrics "
                        + Metrics.all(options).stream().map(Metric::name).collect(Collectors.joining(", ")) + "."));
    }

    private Tokenizer tokenizer(Terminal terminal) {
        if (tokenizer.equalsIgnoreCase("ja-mecab")) {
            terminal.note("Japanese is cut by Kuromoji, which has MeCab's dictionary but may differ on unknown words.");
        }
        return switch (tokenizer.toLowerCase(Locale.ROOT)) {
            case "ja-mecab", "japanese" -> Tokenizer.JAPANESE;
            default ->
                Tokenizer.named(tokenizer)
                        .orElseThrow(() -> terminal.wrongUsage("'" + tokenizer + "' is not one of the tokenisers "
                                + Arrays.stream(Tokenizer.values())
                                        .map(Tokenizer::id)
                                        .collect(Collectors.joining(", ")) + "."));
        };
    }
}
