package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.gold.GoldLinks;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.align.io.ReadAlignment;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.text.ReadCorpus;
import org.jspecify.annotations.Nullable;

/** Reads a file of links in any format, Chiasma's gold JSON included. */
final class LinkFiles {
    private LinkFiles() {}

    /** Of gold JSON, the done pairs. */
    static Alignment read(Path file, LinkOptions options, @Nullable ReadCorpus text, Terminal terminal)
            throws IOException {
        return GoldJsonReader.isJson(file)
                ? readGold(file, options, text, terminal).alignment()
                : readLinks(file, options, text, terminal).alignment();
    }

    static Gold readGold(Path file, LinkOptions options, @Nullable ReadCorpus text, Terminal terminal)
            throws IOException {
        return GoldJsonReader.isJson(file)
                ? GoldJsonReader.read(file, text == null ? null : text.corpus())
                : GoldLinks.read("Gold", readLinks(file, options, text, terminal));
    }

    /** Warns if the links of {@code file} agree far better with {@code others} when their sides are exchanged. */
    static void warnIfSwapped(Path file, Alignment links, Alignment others, Terminal terminal) {
        long asGiven = 0;
        long swapped = 0;
        for (int pair = 0; pair < others.size(); pair++) {
            asGiven += LinkCounts.of(others.links(pair), links.links(pair)).possibleFound();
            swapped += LinkCounts.of(others.links(pair), links.links(pair).transposed())
                    .possibleFound();
        }
        if (swapped > 20 && swapped > 1.5 * asGiven) {
            terminal.warn(
                    file + ": It looks target-source: the two files share " + asGiven + " links as given and " + swapped
                            + " with it swapped. Turn it round first (convert-links --alignment-order target-source).");
        }
    }

    private static ReadAlignment readLinks(Path file, LinkOptions options, @Nullable ReadCorpus text, Terminal terminal)
            throws IOException {
        return terminal.accept(
                text == null
                        ? AlignmentReader.read(file, options, null)
                        : AlignmentReader.read(file, options, text.corpus(), text.sentenceNumbers()));
    }
}
