package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.AlignmentWriter;
import org.chiasma.align.io.LinkFormat;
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

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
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
        Alignment links = LinkFiles.read(alignment, alignmentOptions.options(), text, terminal);
        terminal.write(
                output,
                out -> terminal.report(AlignmentWriter.write(links, format, text == null ? null : text.corpus(), out)));
        return 0;
    }
}
