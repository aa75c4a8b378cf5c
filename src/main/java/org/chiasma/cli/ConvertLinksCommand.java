package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJson;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.gold.GoldLinks;
import org.chiasma.align.gold.Status;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.text.Corpus;
import org.chiasma.text.ReadCorpus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "convert-links", description = "Writes links in another format. A3 needs the corpus.")
final class ConvertLinksCommand implements Callable<Integer> {
    @Option(
            names = "--alignment",
            required = true,
            paramLabel = "FILE",
            description = "Pharaoh, NAACL, A3 or Chiasma's JSON, of which the done pairs are taken.")
    Path alignment = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "pharaoh (default; 0-based source-target), naacl or a3.")
    LinkFormat format = LinkFormat.PHARAOH;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Standard output by default. A name ending in .json gets gold JSON.")
    @Nullable
    Path output;

    @Mixin
    CorpusOptions corpusOptions = new CorpusOptions();

    @Mixin
    AlignmentOptions alignmentOptions = new AlignmentOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        terminal.checkOutputs(Stream.of(output));
        ReadCorpus text = format == LinkFormat.A3 ? corpusOptions.read(terminal) : corpusOptions.readIfNamed(terminal);
        Gold links = LinkFiles.readGold(alignment, alignmentOptions.options(), text, terminal);
        Corpus corpus = text == null ? null : text.corpus();
        if (output != null && GoldJsonReader.isJson(output)) {
            terminal.write(output, out -> GoldJson.write(links, corpus, out));
        } else {
            terminal.write(
                    output, out -> terminal.report(GoldLinks.write(links, Set.of(Status.DONE), format, corpus, out)));
        }
        return 0;
    }
}
