package org.chiasma.metrics.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Tokenizer;
import org.chiasma.metrics.io.SentenceFile;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.Scripts;

/** Notices text without spaces between its words, in which a metric would take whole clauses for words. */
public final class Unsegmented {
    private static final int SAMPLE_LINES = 200;

    private Unsegmented() {}

    /** The tokeniser that these lines need, if {@code used} leaves them unsegmented. */
    public static Optional<Tokenizer> needed(List<String> lines, Tokenizer used) {
        if (used == Tokenizer.JAPANESE || used == Tokenizer.CHARACTERS) {
            return Optional.empty();
        }
        List<String> pieces = lines.stream()
                .limit(SAMPLE_LINES)
                .flatMap(line -> used.split(line).stream())
                .toList();
        return switch (Scripts.suggest(pieces)) {
            case JAPANESE -> Optional.of(Tokenizer.JAPANESE);
            case CHINESE -> Optional.of(Tokenizer.CHINESE);
            case WORDS, SPACES -> Optional.empty();
        };
    }

    /** A warning that names the metrics which would misjudge this file, and the options that mend it. */
    public static Optional<Diagnostic> warning(SentenceFile file, List<Metric> metrics) {
        Map<Tokenizer, Optional<Tokenizer>> needs = new EnumMap<>(Tokenizer.class);
        List<Metric> misled = metrics.stream()
                .filter(metric -> metric.wordsUsed()
                        .flatMap(words -> needs.computeIfAbsent(words.tokenizer(), used -> needed(file.lines(), used)))
                        .isPresent())
                .toList();
        return needs.values().stream().flatMap(Optional::stream).findFirst().map(needed -> {
            boolean japanese = needed == Tokenizer.JAPANESE;
            String titles = misled.stream().map(Metric::title).collect(Collectors.joining(", "));
            return Diagnostic.warning(
                    file.name(),
                    0,
                    "This is " + (japanese ? "Japanese" : "Chinese")
                            + " without spaces between its words, so whole clauses count as single words in " + titles
                            + ".",
                    japanese
                            ? "Use --tokenize ja for morphemes, or --tokenize char with --tokenize-all for TER and RIBES."
                            : "Use --tokenize zh, with --tokenize-all for TER and RIBES.");
        });
    }
}
