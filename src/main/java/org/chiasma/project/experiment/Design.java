package org.chiasma.project.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.project.training.Recipe;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.tuning.TuningMethod;

/**
 * The choices of an experiment. Every combination of them is a {@link Trial}; all else is as {@link Recipe#of} has it.
 *
 * @param reorderings names of {@link Technique#reorderings}
 * @param extras names of {@link Technique#extras}; a decoder that cannot use one goes without
 * @param aligners names of aligners; several joined by {@code +} give alternative translation paths
 * @param keptShares how much of the rules the key-phrase filter leaves; 1 for all
 * @param limits distortion limits, or {@link Search#UNLIMITED}; the chart decoders have none, and keep their span limit
 * @param metric what every system is tuned for
 */
public record Design(
        List<String> reorderings,
        List<String> extras,
        List<String> aligners,
        List<DecoderKind> decoders,
        List<Double> keptShares,
        List<TuningMethod> tuners,
        List<Integer> limits,
        String metric,
        int rounds,
        long seed) {
    public static final String NONE = "none";
    public static final int MOST_TRIALS = 200;

    public Design {
        reorderings = List.copyOf(reorderings);
        extras = List.copyOf(extras);
        aligners = List.copyOf(aligners);
        decoders = List.copyOf(decoders);
        keptShares = List.copyOf(keptShares);
        tuners = List.copyOf(tuners);
        limits = List.copyOf(limits);
        Objects.requireNonNull(metric, "metric");
    }

    /** The one system that {@code chiasma train} makes by default. */
    public static Design usual() {
        Recipe recipe = Recipe.of(DecoderKind.PHRASE);
        Recipe.Tuning tuning = recipe.tuning();
        return new Design(
                List.of(NONE),
                List.of(NONE),
                recipe.rules().aligners(),
                List.of(recipe.decoder()),
                List.of(recipe.rules().keptShare()),
                List.of(tuning.method()),
                List.of(recipe.search().reorderingLimit()),
                tuning.metric(),
                tuning.rounds(),
                tuning.seed());
    }

    public Design withReorderings(List<String> others) {
        return new Design(others, extras, aligners, decoders, keptShares, tuners, limits, metric, rounds, seed);
    }

    public Design withExtras(List<String> others) {
        return new Design(reorderings, others, aligners, decoders, keptShares, tuners, limits, metric, rounds, seed);
    }

    public Design withAligners(List<String> others) {
        return new Design(reorderings, extras, others, decoders, keptShares, tuners, limits, metric, rounds, seed);
    }

    public Design withDecoders(List<DecoderKind> others) {
        return new Design(reorderings, extras, aligners, others, keptShares, tuners, limits, metric, rounds, seed);
    }

    public Design withKeptShares(List<Double> others) {
        return new Design(reorderings, extras, aligners, decoders, others, tuners, limits, metric, rounds, seed);
    }

    public Design withTuners(List<TuningMethod> others) {
        return new Design(reorderings, extras, aligners, decoders, keptShares, others, limits, metric, rounds, seed);
    }

    public Design withLimits(List<Integer> others) {
        return new Design(reorderings, extras, aligners, decoders, keptShares, tuners, others, metric, rounds, seed);
    }

    public Design withTuning(String otherMetric, int otherRounds, long otherSeed) {
        return new Design(
                reorderings,
                extras,
                aligners,
                decoders,
                keptShares,
                tuners,
                limits,
                otherMetric,
                otherRounds,
                otherSeed);
    }

    /**
     * The systems, the first choice of every kind first.
     *
     * @throws InputException if a choice is missing, repeated or unknown, or there are too many systems
     */
    public List<Trial> trials() throws InputException {
        List<Axis> axes = Axis.of(this);
        double count = axes.stream().mapToDouble(axis -> axis.choices().size()).reduce(1, (a, b) -> a * b);
        if (count > MOST_TRIALS) {
            throw new InputException(
                    "",
                    0,
                    "These choices have " + Wording.count((long) count, "combination") + "; the limit is " + MOST_TRIALS
                            + ".",
                    "Split them into several experiments.");
        }
        List<Trial> trials = Combinations.of(axes, new Recipe.Tuning(tuners.get(0), metric, rounds, seed));
        for (Trial trial : trials) {
            trial.recipe().check();
        }
        return trials;
    }

    /** The options of {@code chiasma experiment} for all that differs from {@link #usual}. */
    public List<String> options() {
        Map<String, String> standard = usual().settings();
        return settings().entrySet().stream()
                .filter(setting -> !setting.getValue().equals(standard.get(setting.getKey())))
                .flatMap(setting -> Stream.of(setting.getKey(), setting.getValue()))
                .toList();
    }

    /** A distortion limit as it is typed. */
    public static String limitWord(int limit) {
        return limit == Search.UNLIMITED ? "unlimited" : Integer.toString(limit);
    }

    /** Reads a number from 0, or "unlimited", "none" or -1 for no limit. */
    public static int limitOf(String word) throws InputException {
        if (List.of("unlimited", "none", "-1").contains(word.toLowerCase(Locale.ROOT))) {
            return Search.UNLIMITED;
        }
        if (!word.matches("[0-9]{1,4}")) {
            throw new InputException(
                    "",
                    0,
                    Wording.quote(word) + " is not a distortion limit.",
                    "Give a number from 0, or \"unlimited\".");
        }
        return Integer.parseInt(word);
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("--reorderings", joined(reorderings, String::valueOf));
        settings.put("--extras", joined(extras, String::valueOf));
        settings.put("--aligners", joined(aligners, String::valueOf));
        settings.put("--decoders", joined(decoders, OptionWords::of));
        settings.put("--keep-rules", joined(keptShares, String::valueOf));
        settings.put("--tuners", joined(tuners, OptionWords::of));
        settings.put("--distortion-limits", joined(limits, Design::limitWord));
        settings.put("--metric", metric);
        settings.put("--rounds", Integer.toString(rounds));
        settings.put("--seed", Long.toString(seed));
        return settings;
    }

    private static <T> String joined(List<T> choices, Function<T, String> word) {
        return choices.stream().map(word).collect(Collectors.joining(","));
    }
}
