package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.AlignmentWriter;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.reorder.Origins;
import org.chiasma.reorder.OriginsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "restore-links", description = "Maps the links of a reordered corpus back to its original word order.")
final class RestoreLinksCommand implements Callable<Integer> {
    @Option(names = "--origins", required = true, paramLabel = "FILE", description = "What 'reorder --origins' wrote.")
    Path origins = Path.of("");

    @Option(names = "--alignment", required = true, paramLabel = "FILE", description = "Links of the reordered corpus.")
    Path alignment = Path.of("");

    @Option(
            names = "--side",
            paramLabel = "SIDE",
            description = "The side that was reordered: source (default) or target.")
    CorpusSide side = CorpusSide.SOURCE;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "The links without those of added words; standard output by default.")
    @Nullable
    Path output;

    @Mixin
    AlignmentOptions alignmentOptions = new AlignmentOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        terminal.checkOutputs(Stream.of(output));
        List<Origins> sentences = terminal.accept(OriginsFile.read(origins));
        Alignment links = LinkFiles.read(alignment, alignmentOptions.asWrittenUnlessTold(), null, terminal);
        ReorderTau.checkFit(
                alignment, links, side, sentences.stream().map(Origins::size).toList(), origins.toString());
        terminal.write(
                output, out -> AlignmentWriter.write(side.back(links, sentences), LinkFormat.PHARAOH, null, out));
        return 0;
    }
}
