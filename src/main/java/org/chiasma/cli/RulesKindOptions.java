package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.chiasma.align.Alignment;
import org.chiasma.text.Corpus;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.Edges;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Smoothing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name aligned text and say which rules it yields. */
final class RulesKindOptions {
    enum Kind {
        PHRASES,
        HIERO,
        LEXICON
    }

    /** A corpus with its links. */
    record Aligned(Corpus corpus, Alignment alignment) {}

    @Option(names = "--alignment", required = true, paramLabel = "FILE", description = "The corpus's links.")
    Path alignment = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            converter = RulesWords.Kinds.class,
            description = "phrases (default), hiero, or lexicon for linked words.")
    @Nullable
    Kind kind;

    @Option(
            names = "--max-span",
            paramLabel = "N",
            description = "The most words a side; 7 for phrases and 10 for hiero.")
    @Nullable
    Integer maxSpan;

    @Option(names = "--max-gaps", paramLabel = "N", description = "For hiero: 1 or 2 (default).")
    @Nullable
    Integer maxGaps;

    @Option(
            names = "--max-symbols",
            paramLabel = "N",
            description = "The most words and gaps on a source side; 5 for hiero.")
    @Nullable
    Integer maxSymbols;

    @Option(
            names = "--min-gap-words",
            paramLabel = "N",
            description = "For hiero: the fewest source words in a gap; 2 by default.")
    @Nullable
    Integer minGapWords;

    @Option(
            names = "--edges",
            paramLabel = "HOW",
            converter = RulesWords.EdgeKinds.class,
            description = "For hiero: loose (default, as in Moses), tight-gaps or tight, which give fewer rules.")
    @Nullable
    Edges edges;

    ExtractionSettings settings(boolean hiero, Smoothing smoothing, int maxRules, Terminal terminal) {
        if (!hiero && (maxGaps != null || minGapWords != null || edges != null)) {
            throw terminal.wrongUsage("--max-gaps, --min-gap-words and --edges need --kind hiero.");
        }
        ExtractionSettings usual = hiero ? ExtractionSettings.hiero() : ExtractionSettings.phrases();
        try {
            return new ExtractionSettings(
                    Objects.requireNonNullElse(maxSpan, usual.maxSpan()),
                    Objects.requireNonNullElse(maxGaps, usual.maxGaps()),
                    Objects.requireNonNullElse(maxSymbols, usual.maxSourceSymbols()),
                    Objects.requireNonNullElse(minGapWords, usual.minGapWords()),
                    Objects.requireNonNullElse(edges, usual.edges()),
                    smoothing,
                    maxRules);
        } catch (IllegalArgumentException unusable) {
            throw terminal.wrongUsage(unusable.getMessage() + ".");
        }
    }

    Aligned read(CorpusOptions corpus, AlignmentOptions links, Terminal terminal) throws IOException {
        ReadCorpus text = corpus.read(terminal);
        Alignment read = LinkFiles.read(alignment, links.options(), text, terminal);
        if (read.coveredCount() < text.corpus().size()) {
            terminal.warn(alignment + ": There are links for only " + read.coveredCount() + " of the "
                    + Wording.count(text.corpus().size(), "pair") + "; the others are left out.");
        }
        return new Aligned(text.corpus(), read);
    }
}
