package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.SentencesFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert-corpus",
        description = "Writes a corpus of any format as two tokenised UTF-8 files: the words that links count.")
final class ConvertCorpusCommand implements Callable<Integer> {
    @Mixin
    CorpusOptions corpusOptions = new CorpusOptions();

    @Option(names = "--output-source", required = true, paramLabel = "FILE", description = "Where the source goes.")
    Path outputSource = Path.of("");

    @Option(names = "--output-target", required = true, paramLabel = "FILE", description = "Where the target goes.")
    Path outputTarget = Path.of("");

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        terminal.checkOutputs(Stream.of(outputSource, outputTarget));
        ReadCorpus read = corpusOptions.read(terminal);
        SentencesFile.write(read.corpus().source(), outputSource);
        SentencesFile.write(read.corpus().target(), outputTarget);
        terminal.note(read.corpus().size() + " pairs. " + read.description() + ".");
        return 0;
    }
}
