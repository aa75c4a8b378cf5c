package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.CorpusFormat;
import org.chiasma.text.CorpusReader;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.Tokenization;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a corpus and say how to read it. */
final class CorpusOptions {
    @Option(names = "--source", paramLabel = "FILE", description = "The source sentences, one a line.")
    @Nullable
    Path source;

    @Option(names = "--target", paramLabel = "FILE", description = "Their translations.")
    @Nullable
    Path target;

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "Both sides in one file: source ||| target, TSV, CSV or TMX.")
    @Nullable
    Path input;

    @Option(
            names = "--format",
            order = 900,
            paramLabel = "FORMAT",
            description = "auto (default), two-files, triple-bar, table or tmx.")
    CorpusFormat format = CorpusFormat.AUTO;

    @Option(
            names = "--encoding",
            order = 901,
            paramLabel = "NAME",
            description = "Such as UTF-8 or Shift_JIS; detected by default.")
    String encoding = "";

    @Option(
            names = "--tokenize-source",
            order = 902,
            paramLabel = "HOW",
            description = "spaces (default: already tokenised), words, japanese or chinese.")
    Tokenization sourceTokenization = Tokenization.SPACES;

    @Option(names = "--tokenize-target", order = 903, paramLabel = "HOW", description = "The same for the target.")
    Tokenization targetTokenization = Tokenization.SPACES;

    @Option(
            names = "--source-field",
            order = 904,
            paramLabel = "FIELD",
            description = "A table's column, by name or number from 1, or a TMX language.")
    String sourceField = "";

    @Option(names = "--target-field", order = 905, paramLabel = "FIELD", description = "The same for the target.")
    String targetField = "";

    @Option(
            names = "--header",
            order = 906,
            paramLabel = "ANSWER",
            description = "Whether a table has a header row: auto (default), yes or no.")
    CorpusSource.Header header = CorpusSource.Header.AUTO;

    ReadCorpus read(Terminal terminal) throws IOException {
        boolean twoFiles = source != null && target != null && input == null;
        boolean oneFile = source == null && target == null && input != null;
        if (!twoFiles && !oneFile) {
            throw terminal.wrongUsage("Name the corpus with both --source and --target, or with --input alone.");
        }
        List<String> files = Stream.of(source, target, input)
                .filter(Objects::nonNull)
                .map(Path::toString)
                .toList();
        CorpusSource settings = new CorpusSource(
                files, format, encoding, sourceTokenization, targetTokenization, sourceField, targetField, header);
        return terminal.accept(CorpusReader.read(settings, Progress.silent()));
    }

    /** Reads two other files, such as a dev set, with the same encoding and tokenisation. */
    Corpus readAlike(Path sources, Path targets, Terminal terminal) throws IOException {
        CorpusSource settings = new CorpusSource(
                List.of(sources.toString(), targets.toString()),
                CorpusFormat.AUTO,
                encoding,
                sourceTokenization,
                targetTokenization,
                "",
                "",
                CorpusSource.Header.AUTO);
        return terminal.accept(CorpusReader.read(settings, Progress.silent())).corpus();
    }

    /** The corpus, or null if no option names one. */
    @Nullable
    ReadCorpus readIfNamed(Terminal terminal) throws IOException {
        return source == null && target == null && input == null ? null : read(terminal);
    }
}
