package org.chiasma.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.syntax.Example;
import org.chiasma.figure.syntax.FlatteningDrawing;
import org.chiasma.figure.syntax.MethodsDrawing;
import org.chiasma.figure.syntax.ParseComparison;
import org.chiasma.figure.syntax.TauFigures;
import org.chiasma.figure.syntax.TreeForm;
import org.chiasma.project.syntax.AttachedParses;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reorderer;
import org.chiasma.reorder.Reorderers;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the figures of parses and reordering. */
final class FigureParseOptions {
    @Option(
            names = "--parses",
            order = 500,
            paramLabel = "FILE",
            description = "Parses of one side, twice to compare two. Without a corpus they are drawn alone.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--parser",
            order = 501,
            paramLabel = "MODEL",
            description = "Makes the parses that are not given; the built-in parser by default.")
    @Nullable
    Path model;

    @Option(
            names = "--side",
            order = 502,
            paramLabel = "SIDE",
            description = "source or target; by default the one that the parses fit, else the source.")
    @Nullable
    CorpusSide side;

    @Option(
            names = "--method",
            order = 503,
            paramLabel = "M",
            description =
                    "As for reorder; may be repeated for methods and tau, which otherwise show all for the language.")
    List<String> methods = new ArrayList<>();

    @Mixin
    ReorderSwitches switches = new ReorderSwitches();

    @Option(
            names = "--tree",
            order = 504,
            paramLabel = "FORM",
            description = "arcs (default), tree, or phrases (the binary tree of head finalization).")
    TreeForm form = TreeForm.ARCS;

    @Option(names = "--chunks", order = 505, description = "Joins bunsetsu instead of words.")
    boolean chunks;

    @Option(
            names = "--step",
            order = 506,
            paramLabel = "N",
            description = "Stops the reordering after N steps, and marks the last.")
    @Nullable
    Integer step;

    @Option(
            names = "--votes",
            order = 507,
            description = "For parses: draws the votes of the ensemble that --parser names.")
    boolean votes;

    boolean areGiven() {
        return !files.isEmpty()
                || model != null
                || side != null
                || !methods.isEmpty()
                || switches.areGiven()
                || form != TreeForm.ARCS
                || chunks
                || step != null
                || votes;
    }

    FigureSource read(FigureLayers.Kind kind, @Nullable ReadCorpus text, LayerOptions layers, Terminal terminal)
            throws IOException {
        List<FigureSentences> analyses = analyses(kind, text, layers, terminal);
        FigureSentences first = analyses.get(0);
        if (kind == FigureLayers.Kind.PARSES) {
            return votes ? votes(first, terminal) : comparison(first, analyses.get(1));
        }
        List<Preordering> chosen = methods(first, terminal);
        return first.drawn(first.covered(), index -> {
            Parse parse = first.parses().apply(index);
            Example example = first.example(index, parse.tree());
            if (kind == FigureLayers.Kind.METHODS) {
                return MethodsDrawing.of(example, parse, chosen);
            }
            return new FlatteningDrawing(
                    example,
                    chosen.get(0).reorder(parse),
                    form,
                    chunks,
                    Objects.requireNonNullElse(step, Integer.MAX_VALUE),
                    step != null);
        });
    }

    Drawing histogram(ReadCorpus text, LayerOptions layers, Terminal terminal) throws IOException {
        FigureSentences sentences =
                analyses(FigureLayers.Kind.TAU, text, layers, terminal).get(0);
        List<TauFigures.Entry> entries = new ArrayList<>();
        for (Preordering method : methods(sentences, terminal)) {
            String title = method.reorderer().title();
            entries.add(new TauFigures.Entry(
                    title, terminal.watching(progress -> sentences.tau(method, progress.part(title, 0, 1)))));
        }
        if (entries.get(0).report().sentences().isEmpty()) {
            throw new InputException(
                    "",
                    0,
                    "No sentence has two linked words, so there is no tau.",
                    "Name the corpus, and its links with --alignment or --gold.");
        }
        return TauFigures.histogram(entries);
    }

    /** The files' analyses, and after them a parser's if the figure needs one more. */
    private List<FigureSentences> analyses(
            FigureLayers.Kind kind, @Nullable ReadCorpus text, LayerOptions layers, Terminal terminal)
            throws IOException {
        int needed = kind == FigureLayers.Kind.PARSES && !votes ? 2 : 1;
        check(kind, needed, text != null, terminal);
        List<Treebank> treebanks = new ArrayList<>();
        for (Path file : files) {
            treebanks.add(terminal.accept(TreebankReader.read(file, Progress.silent())));
        }
        CorpusSide usual = text == null || treebanks.isEmpty()
                ? CorpusSide.SOURCE
                : AttachedParses.sideOf(treebanks.get(0), text.corpus());
        CorpusSide chosen = Objects.requireNonNullElse(side, usual);
        Corpus corpus = text == null ? alone(treebanks.get(0), chosen) : text.corpus();
        FigureSentences words = new FigureSentences(
                corpus,
                chosen,
                layers.readOne(text, terminal),
                "",
                0,
                index -> Parse.of(DependencyTree.unparsed(chosen.of(corpus).words(index))));
        List<FigureSentences> analyses = new ArrayList<>();
        for (Treebank treebank : treebanks) {
            analyses.add(words.withFile(treebank));
        }
        if (analyses.size() < needed) {
            analyses.add(words.withParser(parser(words, terminal)));
        }
        return analyses;
    }

    private void check(FigureLayers.Kind kind, int needed, boolean hasCorpus, Terminal terminal) {
        if (files.size() > needed || files.size() < needed - 1) {
            throw terminal.wrongUsage(
                    needed == 2
                            ? "Give --parses once, to compare it with a parser, or twice."
                            : "This figure takes one file of --parses.");
        }
        if (files.isEmpty() && !hasCorpus) {
            throw terminal.wrongUsage("Name the sentences with --parses, with a corpus, or with both.");
        }
        if (votes && (kind != FigureLayers.Kind.PARSES || model == null)) {
            throw terminal.wrongUsage("--votes is for the figure parses, with an ensemble as --parser.");
        }
        if (kind == FigureLayers.Kind.REORDER && methods.size() > 1) {
            throw terminal.wrongUsage("The figure reorder takes one --method; the figure methods takes several.");
        }
        if (step != null && step < 0) {
            throw terminal.wrongUsage("--step counts from 0, for the original order.");
        }
    }

    private FigureSource votes(FigureSentences sentences, Terminal terminal) throws IOException {
        TrainedParser ensemble = TrainedParser.read(requireNonNull(model));
        if (ensemble.members().size() < 2) {
            throw terminal.wrongUsage(model + " is a single parser, and has no votes. Train it with --blend.");
        }
        return sentences.drawn(sentences.covered(), index -> {
            DependencyTree tree = sentences.tree(index);
            return ParseComparison.ofVotes(
                    sentences.name(), sentences.example(index, tree), ensemble.votes(tree.forms()));
        });
    }

    private static FigureSource comparison(FigureSentences reference, FigureSentences other) {
        return reference.drawn(
                other.covered(),
                index -> ParseComparison.of(
                        reference.name(),
                        reference.example(index, reference.tree(index)),
                        other.name(),
                        other.tree(index)));
    }

    /** The switches are those of the first method. */
    private List<Preordering> methods(FigureSentences sentences, Terminal terminal) {
        List<String> names = methods.isEmpty()
                ? Reorderers.of(language(sentences, terminal)).stream()
                        .map(Reorderer::name)
                        .toList()
                : methods;
        return IntStream.range(0, names.size())
                .mapToObj(index -> (index == 0 ? switches : new ReorderSwitches()).applyTo(names.get(index), terminal))
                .toList();
    }

    private Parser parser(FigureSentences sentences, Terminal terminal) throws IOException {
        Path named = model;
        Parser parser = named == null ? language(sentences, terminal).load() : TrainedParser.read(named);
        terminal.note(parser.description() + ".");
        return parser;
    }

    private BuiltInParser language(FigureSentences sentences, Terminal terminal) {
        if (!methods.isEmpty()) {
            return switches.applyTo(methods.get(0), terminal).reorderer().language();
        }
        return sentences
                .side()
                .language(sentences.corpus())
                .orElseThrow(() -> terminal.wrongUsage("The " + sentences.side().word()
                        + " side does not look like Japanese, English or Chinese. Name the --side, or a --method."));
    }

    private static Corpus alone(Treebank treebank, CorpusSide side) {
        Corpus corpus = Corpus.of(treebank.trees().stream()
                .map(tree -> new SentencePair(tree.forms(), List.of()))
                .toList());
        return side == CorpusSide.SOURCE ? corpus : corpus.swapped();
    }
}
