package org.chiasma.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleWriter;
import org.chiasma.translate.rules.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Writes a table in another format; its scores keep their meaning.")
final class RulesConvertCommand implements Callable<Integer> {
    enum Respelling {
        KEEP,
        ESCAPE,
        UNESCAPE
    }

    @Mixin
    RulesTableOptions table = new RulesTableOptions();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            converter = RulesWords.Formats.class,
            description = RulesTableOptions.FORMATS + "; moses writes a rule table if there are gaps.")
    RuleFormat format = RuleFormat.MOSES;

    @Option(
            names = "--words",
            paramLabel = "HOW",
            converter = RulesWords.Respellings.class,
            description = "keep their spelling (default), or escape or unescape Moses' entities such as &amp;.")
    Respelling words = Respelling.KEEP;

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        terminal.checkOutputs(Stream.of(table.output));
        RuleTable rules = table.read(
                        table.options(words == Respelling.UNESCAPE ? Spelling.ESCAPED : Spelling.VERBATIM), terminal)
                .table();
        RuleFormat written = format == RuleFormat.MOSES ? RuleFormat.mosesFor(rules) : format;
        Spelling spelling = words == Respelling.ESCAPE ? Spelling.ESCAPED : Spelling.VERBATIM;
        int[] all = IntStream.range(0, rules.size()).toArray();
        terminal.watching(progress -> {
            terminal.write(
                    table.output,
                    out -> RuleWriter.write(rules, all, out, written, spelling, progress.part("Writing", 0, 1)));
            return true;
        });
        return 0;
    }
}
