package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reorderer;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankFormat;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.text.InputException;
import org.chiasma.text.Scripts;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name the sentences to reorder, as parses or as text, and the parser for text. */
final class ReorderInput {
    private static final int SAMPLE = 500;

    @Option(
            names = "--input",
            required = true,
            paramLabel = "FILE",
            description = "CoNLL-U, CoNLL-X, CaboCha lattices, Penn brackets, or text with a sentence a line.")
    Path file = Path.of("");

    @Option(
            names = {"--parser", "--model"},
            paramLabel = "MODEL",
            description =
                    "A file from 'parser train', which then parses every sentence anew. By default the built-in parser of the method's language parses what has no parse.")
    @Nullable
    Path model;

    @Option(
            names = "--tokenize",
            order = 902,
            paramLabel = "HOW",
            description =
                    "How to cut text: spaces (already tokenised), words, japanese or chinese; detected by default.")
    @Nullable
    Tokenization tokenization;

    @Mixin
    ParserFiles files = new ParserFiles();

    /**
     * The sentences with their tokens, parsed or not.
     *
     * @param linked whether there are links, which count the words between spaces even if punctuation clings to them
     */
    Treebank read(Preordering preordering, boolean linked, Terminal terminal) throws IOException {
        Treebank read = files.read(file, terminal);
        if (read.trees().isEmpty()) {
            throw new InputException(
                    file.toString(), 0, "There is no data to reorder.", "Name a file that has sentences.");
        }
        Reorderer method = preordering.reorderer();
        List<String> sample = read.trees().stream()
                .limit(SAMPLE)
                .map(DependencyTree::forms)
                .flatMap(List::stream)
                .toList();
        BuiltInParser script = BuiltInParser.suggest(sample);
        boolean romanised = script == BuiltInParser.ENGLISH && read.format() != TreebankFormat.TEXT;
        if (script != method.language() && !romanised && !sample.isEmpty()) {
            terminal.warn(file + ": " + method.name() + " is for "
                    + method.language().title() + ", and this does not look like it.");
        }
        if (read.format() != TreebankFormat.TEXT) {
            return read;
        }
        Tokenization needed = Scripts.suggest(sample);
        if (tokenization == null && needed != Tokenization.SPACES && !(linked && needed == Tokenization.WORDS)) {
            terminal.note(
                    file
                            + ": Its words are not all parted by spaces, so it is tokenised, and positions count the new tokens. --tokenize spaces leaves it as it is.");
            return read.tokenized(preordering.builtInParser()::tokenize);
        }
        return read.tokenized(Objects.requireNonNullElse(tokenization, Tokenization.SPACES)::split);
    }

    /** The parse of each sentence, which is made when it is asked for if the file has none. */
    IntFunction<Parse> parses(Treebank sentences, Preordering preordering, Terminal terminal) throws IOException {
        if (model != null && !preordering.reorderer().needsParse()) {
            terminal.warn(preordering.method() + " needs no parse, so " + model + " is not used.");
        }
        List<Parse> given = Parse.allOf(sentences);
        Predicate<Parse> needsParser = parse -> preordering.reorderer().needsParse()
                && (model != null || !parse.tree().isParsed());
        long unparsed = given.stream().filter(needsParser).count();
        Parser parser = unparsed == 0 ? null : parser(preordering, unparsed, terminal);
        return index -> {
            Parse parse = given.get(index);
            return parser != null && needsParser.test(parse)
                    ? Parse.of(parser.parse(parse.tree(), Parser.Given.WORDS))
                    : parse;
        };
    }

    private Parser parser(Preordering preordering, long sentences, Terminal terminal) throws IOException {
        Path named = model;
        Parser parser = named == null ? preordering.builtInParser() : TrainedParser.read(named);
        String advice = named == null ? " For a better one, give --parser a model from 'chiasma parser train'." : "";
        terminal.note("Parsing " + Wording.count(sentences, "sentence") + ". " + parser.description() + "." + advice);
        return parser;
    }
}
