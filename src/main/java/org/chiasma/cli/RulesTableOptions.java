package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.chiasma.task.Progress;
import org.chiasma.translate.rules.ReadRules;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleReader;
import org.chiasma.translate.rules.RuleWriter;
import org.chiasma.translate.rules.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a rule table, say how to read it, and say where its rules go. */
final class RulesTableOptions {
    static final String FORMATS = "moses, moses-hiero, joshua, cdec or lexicon";

    @Option(
            names = "--table",
            required = true,
            paramLabel = "FILE",
            description = "A phrase table, grammar or word lexicon.")
    Path file = Path.of("");

    @Option(names = "--output", order = 700, paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path output;

    @Option(
            names = "--format",
            order = 900,
            paramLabel = "FORMAT",
            converter = RulesWords.Formats.class,
            description = "The table's: " + FORMATS + "; detected by default.")
    @Nullable
    RuleFormat format;

    @Option(
            names = "--encoding",
            order = 901,
            paramLabel = "NAME",
            description = "Such as UTF-8 or Shift_JIS; detected by default.")
    String encoding = "";

    RuleOptions options(Spelling spelling) {
        return new RuleOptions(spelling, Optional.ofNullable(format), encoding, Optional.empty());
    }

    ReadRules read(RuleOptions options, Terminal terminal) throws IOException {
        return terminal.accept(terminal.watching(
                progress -> RuleReader.read(file, options, progress.part("Reading the table", 0, 1))));
    }

    /** How to read a table for {@link #write}: a pipe's lines cannot be copied, so its words must keep their spelling. */
    Spelling spelling() {
        return Files.isRegularFile(file) && !file.toString().matches("/dev/(stdin|fd/\\d+)")
                ? Spelling.ESCAPED
                : Spelling.VERBATIM;
    }

    /** Writes rules in the table's format: as its own lines, if it can be read again. */
    void write(ReadRules read, int[] rules, Terminal terminal) throws IOException {
        terminal.watching(progress -> {
            Progress writing = progress.part("Writing", 0, 1);
            terminal.write(output, out -> {
                if (spelling() == Spelling.ESCAPED) {
                    RuleWriter.copyLines(read.table(), rules, file, encoding, out, writing);
                } else {
                    RuleWriter.write(read.table(), rules, out, read.format(), Spelling.VERBATIM, writing);
                }
            });
            return true;
        });
    }
}
