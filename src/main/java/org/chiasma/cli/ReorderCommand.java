package org.chiasma.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.reorder.Origins;
import org.chiasma.reorder.OriginsFile;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reordered;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Step;
import org.chiasma.reorder.Token;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reorder",
        description = "Puts Japanese, English or Chinese into another language's word order.",
        modelTransformer = ReorderHelp.class)
final class ReorderCommand implements Callable<Integer> {
    @Option(names = "--method", required = true, paramLabel = "M", description = "One of the methods below.")
    String method = "";

    @Mixin
    ReorderInput input = new ReorderInput();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "A line of tokens for each sentence; standard output by default.")
    @Nullable
    Path output;

    @Option(
            names = "--permutation",
            paramLabel = "FILE",
            description = "For each output token that came from the input, its position there, from 0.")
    @Nullable
    Path permutation;

    @Option(
            names = "--origins",
            paramLabel = "FILE",
            description = "The same with - for each added token, as restore-links needs it.")
    @Nullable
    Path origins;

    @Option(
            names = "--explain",
            paramLabel = "FILE",
            description = "Every step of every sentence, with its rule in words.")
    @Nullable
    Path explanation;

    @Mixin
    ReorderSwitches switches = new ReorderSwitches();

    @Mixin
    ReorderTau tau = new ReorderTau();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        Preordering preordering = switches.applyTo(method, terminal);
        Workers workers = work.workers(terminal);
        terminal.checkOutputs(Stream.of(output, permutation, origins, explanation));
        tau.check(terminal);
        Treebank sentences = input.read(preordering, tau.hasLinks(), terminal);
        Alignment links = tau.read(sentences, terminal);
        IntFunction<Parse> parses = input.parses(sentences, preordering, terminal);
        List<Reordered> results = terminal.watching(progress -> preordering.reorderParses(
                sentences.trees().size(), parses, workers, progress.part("Reordering", 0, 1)));
        Preordering.tooLong(results).ifPresent(terminal::warn);
        if (results.stream().flatMap(result -> result.words().stream()).anyMatch(word -> word.contains(" "))) {
            terminal.warn(sentences.file() + ": Some words have spaces in them, which are written as _.");
        }
        terminal.write(output, out -> {
            for (Reordered result : results) {
                out.write(line(result.words()));
            }
        });
        writeOrigins(
                permutation, results.stream().map(result -> result.origins().withoutAdded()));
        writeOrigins(origins, results.stream().map(Reordered::origins));
        if (explanation != null) {
            terminal.write(explanation, out -> {
                for (int sentence = 0; sentence < results.size(); sentence++) {
                    explain(sentence, preordering.reorder(parses.apply(sentence)), out);
                }
            });
        }
        tau.report(links, sentences, results, terminal);
        return 0;
    }

    private void writeOrigins(@Nullable Path file, Stream<Origins> lines) throws IOException {
        if (file != null) {
            terminal.write(file, out -> OriginsFile.write(lines.toList(), out));
        }
    }

    private static void explain(int sentence, Reordering reordering, Writer out) throws IOException {
        out.write("# " + (sentence + 1) + "\t" + line(reordering.input()));
        for (Step step : reordering.steps()) {
            out.write(step.rule().title() + "\t" + step.explanation() + "\t"
                    + line(step.tokens().stream().map(Token::word).toList()));
        }
        out.write("\n");
    }

    private static String line(List<String> words) {
        return words.stream().map(word -> word.replace(' ', '_')).collect(Collectors.joining(" ", "", "\n"));
    }
}
