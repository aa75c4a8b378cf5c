package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.Symmetrization;
import org.chiasma.align.io.AlignmentWriter;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.text.InputException;
import org.chiasma.text.ReadCorpus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "symmetrize",
        description = "Joins the two directions of an alignment. Both are given as source-target.")
final class SymmetrizeCommand implements Callable<Integer> {
    @Option(names = "--forward", required = true, paramLabel = "FILE", description = "The links of one direction.")
    Path forward = Path.of("");

    @Option(names = "--reverse", required = true, paramLabel = "FILE", description = "The links of the other.")
    Path reverse = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "intersect, union, grow-diag, grow-diag-final or grow-diag-final-and (default).")
    Symmetrization method = Symmetrization.GROW_DIAG_FINAL_AND;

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
        ReadCorpus text = corpusOptions.readIfNamed(terminal);
        LinkOptions options = text == null ? alignmentOptions.asWrittenUnlessTold() : alignmentOptions.options();
        Alignment one = LinkFiles.read(forward, options, text, terminal);
        Alignment other = LinkFiles.read(reverse, options, text, terminal);
        if (one.size() != other.size()) {
            String cause = "It has links for " + other.size() + " pairs, but " + forward + " has " + one.size() + ".";
            throw new InputException(reverse.toString(), 0, cause, "Give the two directions of one corpus.");
        }
        List<@Nullable Links> joined = new ArrayList<>();
        for (int pair = 0; pair < one.size(); pair++) {
            joined.add(
                    one.covers(pair) && other.covers(pair) ? method.apply(one.links(pair), other.links(pair)) : null);
        }
        LinkFiles.warnIfSwapped(reverse, other, one, terminal);
        terminal.write(
                output,
                out -> terminal.report(AlignmentWriter.write(new Alignment(joined), LinkFormat.PHARAOH, null, out)));
        return 0;
    }
}
