package org.chiasma.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.project.experiment.Design;
import org.chiasma.project.experiment.Preset;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.text.InputException;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.tuning.TuningMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which systems an experiment compares. Each list replaces that of the preset. */
final class ExperimentDesign {
    @Option(
            names = "--preset",
            order = 500,
            paramLabel = "NAME",
            description =
                    "A paper's comparison: aligners, preordering, head-final, second-path, key-phrases or tuners.")
    @Nullable
    String preset;

    @Option(
            names = "--aligners",
            order = 501,
            split = ",",
            paramLabel = "MODEL",
            description = "As for align --model; giza+litg is one system with two tables.")
    List<String> aligners = new ArrayList<>();

    @Option(
            names = "--reorderings",
            order = 502,
            split = ",",
            paramLabel = "METHOD",
            description =
                    "none; a pre-ordering, as for reorder --method; or post-itg, post-shift-reduce or post-phrase.")
    List<String> reorderings = new ArrayList<>();

    @Option(
            names = "--extras",
            order = 502,
            split = ",",
            paramLabel = "NAME",
            description = "none, zero-pronouns, divide-and-translate, or as for train --feature; one to a system.")
    List<String> extras = new ArrayList<>();

    @Option(names = "--decoders", order = 503, split = ",", paramLabel = "KIND", description = "phrase, hiero or itg.")
    List<DecoderKind> decoders = new ArrayList<>();

    @Option(
            names = "--distortion-limits",
            order = 504,
            split = ",",
            paramLabel = "N",
            description = "For the phrase-based decoder: numbers, or unlimited.")
    List<String> limits = new ArrayList<>();

    @Option(
            names = "--keep-rules",
            order = 505,
            split = ",",
            paramLabel = "SHARE",
            description = "What the key-phrase filter leaves, such as 1,0.5.")
    List<Double> keptShares = new ArrayList<>();

    @Option(
            names = "--tuners",
            order = 506,
            split = ",",
            paramLabel = "METHOD",
            description = "mira, mert, pro or pareto.")
    List<TuningMethod> tuners = new ArrayList<>();

    @Option(
            names = "--metric",
            order = 507,
            paramLabel = "NAME",
            description = "What all are tuned for; ${DEFAULT-VALUE} by default.")
    String metric = Design.usual().metric();

    @Option(names = "--rounds", order = 508, paramLabel = "N", description = "Of tuning; ${DEFAULT-VALUE} by default.")
    int rounds = Design.usual().rounds();

    @Option(names = "--seed", order = 509, paramLabel = "N", description = "For tuning; ${DEFAULT-VALUE} by default.")
    long seed = Design.usual().seed();

    /** Whether any option differs from its default. */
    boolean given() {
        return preset != null
                || Stream.of(aligners, reorderings, extras, decoders, limits, keptShares, tuners)
                        .anyMatch(list -> !list.isEmpty())
                || !Design.usual().withTuning(metric, rounds, seed).equals(Design.usual());
    }

    /** A design whose trials are all valid. */
    Design design(Terminal terminal) throws InputException {
        Design base = preset == null ? Design.usual() : preset(terminal).design();
        List<Integer> numbers = new ArrayList<>();
        for (String limit : limits) {
            numbers.add(Design.limitOf(limit));
        }
        Design design = new Design(
                or(reorderings, base.reorderings()),
                or(extras, base.extras()),
                or(aligners, base.aligners()),
                or(decoders, base.decoders()),
                or(keptShares, base.keptShares()),
                or(tuners, base.tuners()),
                or(numbers, base.limits()),
                metric,
                rounds,
                seed);
        design.trials();
        if (!limits.isEmpty() && !design.decoders().contains(DecoderKind.PHRASE)) {
            throw terminal.wrongUsage(
                    "--distortion-limits is for the phrase-based decoder, which is not among --decoders.");
        }
        return design;
    }

    private Preset preset(Terminal terminal) {
        return Arrays.stream(Preset.values())
                .filter(each -> OptionWords.of(each).equalsIgnoreCase(preset))
                .findFirst()
                .orElseThrow(() -> terminal.wrongUsage("'" + preset + "' is not one of the presets "
                        + Arrays.stream(Preset.values()).map(OptionWords::of).collect(Collectors.joining(", ")) + "."));
    }

    private static <T> List<T> or(List<T> given, List<T> otherwise) {
        return given.isEmpty() ? otherwise : given;
    }
}
