package org.chiasma.cli;

import java.io.IOException;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.rules.PhraseLookup;
import org.chiasma.translate.rules.ReadRules;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "query", description = "Prints the rules of one source side, in the table's format.")
final class RulesQueryCommand implements Callable<Integer> {
    /** Takes the next argument even if it looks like an option, as the word -- does. */
    static final class AnyWords implements CommandLine.IParameterConsumer {
        @Override
        public void consumeParameters(
                Stack<String> arguments, CommandLine.Model.ArgSpec option, CommandLine.Model.CommandSpec command) {
            if (arguments.isEmpty()) {
                throw new CommandLine.ParameterException(command.commandLine(), "--source needs a phrase.");
            }
            option.setValue(arguments.pop());
        }
    }

    @Mixin
    RulesTableOptions table = new RulesTableOptions();

    @Option(
            names = "--source",
            required = true,
            paramLabel = "PHRASE",
            parameterConsumer = AnyWords.class,
            description = "The whole source side, tokenised; a gap is [X,1] or [X][X].")
    String phrase = "";

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        terminal.checkOutputs(Stream.of(table.output));
        ReadRules found = terminal.accept(terminal.watching(progress -> PhraseLookup.find(
                table.file, phrase, table.options(table.spelling()), progress.part("Reading the table", 0, 1))));
        table.write(found, IntStream.range(0, found.table().size()).toArray(), terminal);
        if (found.table().size() == 0) {
            terminal.note("None of the " + Wording.count(found.total(), "rule") + " has the source side "
                    + Wording.quote(phrase)
                    + ". Words are separated by spaces; 'rules filter --source' finds parts of sides.");
        }
        return 0;
    }
}
