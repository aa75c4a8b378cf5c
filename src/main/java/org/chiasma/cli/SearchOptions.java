package org.chiasma.cli;

import org.chiasma.translate.Search;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how far a decoder looks. */
final class SearchOptions {
    @Option(
            names = "--beam",
            order = 700,
            paramLabel = "N",
            description = "Hypotheses taken for each stack or chart cell.")
    @Nullable
    Integer beam;

    @Option(
            names = {"--distortion-limit", "--span-limit"},
            order = 701,
            paramLabel = "N",
            description =
                    "The longest jump between phrases, or the most words under a node of a tree; -1 for no limit.")
    @Nullable
    Integer limit;

    void check(Terminal terminal) {
        if (beam != null && beam < 1) {
            throw terminal.wrongUsage("--beam must be at least 1, not " + beam + ".");
        }
    }

    /** What the options say, and where they are silent what {@code usual} says. */
    Search over(Search usual) {
        return new Search(beam == null ? usual.beam() : beam, limit == null ? usual.reorderingLimit() : limit);
    }
}
