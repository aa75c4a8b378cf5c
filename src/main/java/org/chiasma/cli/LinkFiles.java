package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.text.Corpus;
import org.chiasma.text.ReadCorpus;
import org.jspecify.annotations.Nullable;

/** Reads a file of links in any format, Chiasma's gold JSON included. */
final class LinkFiles {
    private LinkFiles() {}

    /** Of gold JSON, the done pairs. */
    static Alignment read(Path file, LinkOptions options, @Nullable ReadCorpus text, Terminal terminal)
            throws IOException {
        Corpus corpus = text == null ? null : text.corpus();
        if (GoldJsonReader.isJson(file)) {
            return GoldJsonReader.read(file, corpus).alignment();
        }
        List<Integer> numbers = text == null ? List.of() : text.sentenceNumbers();
        return terminal.accept(AlignmentReader.read(file, options, corpus, numbers))
                .alignment();
    }
}
