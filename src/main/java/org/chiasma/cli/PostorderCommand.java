package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.export.FigureExport;
import org.chiasma.figure.export.Sheet;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.postorder.ChainDrawing;
import org.chiasma.reorder.post.HeadFinalEnglish;
import org.chiasma.reorder.post.SwapTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.postorder.Chain;
import org.chiasma.translate.postorder.PostOrderMethod;
import org.chiasma.translate.postorder.PostOrderSettings;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "postorder",
        description =
                "Runs a system that was trained with --postorder, or its second half alone, and shows the steps between.")
final class PostorderCommand implements Callable<Integer> {
    /** Where in the chain the input is. */
    enum From {
        SOURCE,
        HEAD_FINAL,
        ENGLISH
    }

    @Option(
            names = "--system",
            required = true,
            paramLabel = "PATH",
            description = "A folder that train --postorder wrote.")
    Path path = Path.of("");

    @Mixin
    TextOptions text = new TextOptions();

    @Option(
            names = "--from",
            paramLabel = "TEXT",
            description =
                    "What the input is: source (default), head-final, or english, which is head-finalised first, to see how much of it comes back.")
    From from = From.SOURCE;

    @Option(
            names = "--target-parser",
            paramLabel = "MODEL",
            description =
                    "For --from english: the parser that the system was trained with; the built-in one by default.")
    @Nullable
    Path targetParser;

    @Option(names = "--output", paramLabel = "FILE", description = "The English; standard output by default.")
    @Nullable
    Path output;

    @Option(
            names = "--head-final",
            paramLabel = "FILE",
            description = "Also write the head-final English that each line came from.")
    @Nullable
    Path headFinal;

    @Option(names = "--trees", paramLabel = "FILE", description = "Also write each line's tree, in brackets.")
    @Nullable
    Path trees;

    @Option(
            names = "--figure",
            paramLabel = "FILE",
            description = "Also draw the chain of one line, as .svg, .pdf, .png or .tex.")
    @Nullable
    Path figure;

    @Option(names = "--line", paramLabel = "N", description = "The line to draw, counted from 1.")
    int line = 1;

    @Option(
            names = "--strings",
            paramLabel = "N",
            description = "How many of the decoder's translations are reordered; the system's own number by default.")
    @Nullable
    Integer strings;

    @Option(
            names = "--parses",
            paramLabel = "K",
            description = "In how many ways each is reordered; the system's own number by default.")
    @Nullable
    Integer parses;

    @Mixin
    PageOptions page = new PageOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        Workers workers = work.workers(terminal);
        ExportSettings settings = page.settings(terminal);
        if (targetParser != null && from != From.ENGLISH) {
            throw terminal.wrongUsage("--target-parser is for --from english.");
        }
        if ((strings != null && strings < 1) || (parses != null && parses < 1)) {
            throw terminal.wrongUsage("--strings and --parses must be at least 1.");
        }
        if ((strings != null && from != From.SOURCE) || (line != 1 && figure == null)) {
            throw terminal.wrongUsage("--strings is for --from source, and --line for --figure.");
        }
        terminal.checkOutputs(Stream.of(output, headFinal, trees, figure));
        TranslationSystem system = TranslationSystem.at(path);
        Sentences input =
                text.read(from == From.SOURCE ? system.preparation().tokenization() : Tokenization.SPACES, terminal);
        if (figure != null) {
            ExportFormat.of(figure);
            if (line < 1 || line > input.size()) {
                throw new InputException(
                        text.input.toString(),
                        0,
                        "There is no line " + line + " among " + Wording.count(input.size(), "line") + ".",
                        "Give --line the number of one.");
            }
        }
        List<List<String>> lines = input.lines();
        PostOrdering ordering = ordering(system);
        List<Chain> chains =
                from == From.SOURCE ? translate(system, ordering, lines, workers) : reorder(ordering, lines, workers);
        terminal.report(ordering.fallbacks(text.input.toString(), chains));
        if (figure != null) {
            Sheet sheet =
                    FigureExport.write(new ChainDrawing(chains.get(line - 1), 0), Look.Form.ROWS, settings, figure);
            sheet.legibility().warnings(ExportFormat.of(figure)).forEach(terminal::warn);
        }
        if (headFinal != null) {
            write(headFinal, chains, chain -> String.join(" ", chain.headFinal()));
        }
        if (trees != null) {
            write(
                    trees,
                    chains,
                    chain -> chain.restored().tree().map(SwapTree::bracketed).orElse(""));
        }
        write(output, chains, Chain::text);
        return 0;
    }

    private PostOrdering ordering(TranslationSystem system) throws IOException {
        PostOrdering ordering = terminal.watching(progress -> PostOrdering.beside(system.ini(), progress))
                .orElseThrow(() -> new InputException(
                        path.toString(), 0, "This system has no post-ordering.", "Train one with --postorder."));
        if (trees != null && ordering.settings().method() == PostOrderMethod.PHRASE) {
            throw terminal.wrongUsage("This system reorders by phrases, and so has no trees.");
        }
        PostOrderSettings own = ordering.settings();
        return ordering.with(own.withLists(
                Objects.requireNonNullElse(strings, own.nBest()), Objects.requireNonNullElse(parses, own.kBest())));
    }

    private List<Chain> translate(
            TranslationSystem system, PostOrdering ordering, List<List<String>> sentences, Workers workers)
            throws IOException {
        List<List<String>> lines = terminal.watching(progress -> system.prepare(sentences, workers, progress));
        Decoder decoder = terminal.accept(terminal.watching(progress -> system.decoderFor(lines, progress)));
        return terminal
                .watching(progress ->
                        ordering.translateAll(decoder, lines, 1, workers, progress.part("Translating", 0, 1)))
                .stream()
                .map(list -> list.get(0))
                .toList();
    }

    private List<Chain> reorder(PostOrdering ordering, List<List<String>> lines, Workers workers) throws IOException {
        UnaryOperator<List<String>> finalization = from == From.ENGLISH ? finalization() : words -> words;
        return terminal.watching(progress -> workers.map(
                lines.size(),
                1,
                index -> ordering.reorder(finalization.apply(lines.get(index)), progress)
                        .get(0),
                progress.part("Reordering", 0, 1)));
    }

    private UnaryOperator<List<String>> finalization() throws IOException {
        Parser parser = targetParser == null ? BuiltInParser.ENGLISH.load() : TrainedParser.read(targetParser);
        return words -> HeadFinalEnglish.of(words, parser).map(SwapTree::words).orElse(List.of());
    }

    private void write(@Nullable Path file, List<Chain> chains, Function<Chain, String> spelling) throws IOException {
        terminal.write(file, out -> {
            for (Chain chain : chains) {
                out.write(spelling.apply(chain) + "\n");
            }
        });
    }
}
