package org.chiasma.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankFormat;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Scripts;
import org.chiasma.text.Tokenization;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "parse",
        description = "Tags and parses CoNLL-U, CaboCha lattices or plain text with a sentence a line.")
final class ParserParseCommand implements Callable<Integer> {
    /** Trees are held only this many at a time. The first batch tells the language and what the input gives. */
    private static final int BATCH = 500;

    /** What is done with every batch. */
    private record Plan(Parser parser, Parser.Given given, Function<String, List<String>> tokenizer) {}

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "A file from 'parser train', or the built-in japanese, english or chinese. By default the"
                    + " built-in parser that suits the script.")
    @Nullable
    Path model;

    @Option(names = "--input", required = true, paramLabel = "FILE", description = "Its heads and labels are ignored.")
    Path input = Path.of("");

    @Mixin
    ParserOutput output = new ParserOutput();

    @Option(names = "--keep-tags", description = "Uses the input's UPOS and XPOS, and tags only words that have none.")
    boolean keepTags;

    @Option(
            names = "--keep-chunks",
            negatable = true,
            description = "Uses the input's tags and bunsetsu, and only attaches these. The default for CaboCha input.")
    @Nullable
    Boolean keepChunks;

    @Option(names = "--member", paramLabel = "N", description = "Parses with one member of an ensemble alone, from 1.")
    @Nullable
    Integer member;

    @Option(
            names = "--tokenize",
            order = 902,
            paramLabel = "HOW",
            description =
                    "For plain text: spaces (already tokenised), words, japanese or chinese; detected by default.")
    @Nullable
    Tokenization tokenization;

    @Mixin
    ParserFiles files = new ParserFiles();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    /** What planning has to tell, which waits until the progress bar is gone. */
    private final List<Diagnostic> remarks = new ArrayList<>();

    private @Nullable Plan plan;

    @Override
    public Integer call() throws IOException {
        Workers workers = work.workers(terminal);
        output.check(terminal);
        List<String> texts = new ArrayList<>();
        terminal.report(terminal.watching(progress -> TreebankReader.readInBatches(
                input,
                files.format,
                files.encoding,
                BATCH,
                batch -> texts.add(output.text(parse(batch, workers), List.of())),
                progress.part("Parsing", 0, 1))));
        terminal.report(remarks);
        if (texts.isEmpty()) {
            throw new InputException(
                    input.toString(), 0, "There is no data: the file has no sentences.", "Choose another.");
        }
        output.write(texts, terminal);
        return 0;
    }

    private List<DependencyTree> parse(Treebank batch, Workers workers) throws IOException {
        Plan chosen = plan == null ? plan(batch) : plan;
        plan = chosen;
        List<DependencyTree> sentences =
                (batch.format() == TreebankFormat.TEXT ? batch.tokenized(chosen.tokenizer()) : batch).trees();
        return workers.map(
                sentences.size(),
                8,
                sentence -> chosen.parser().parse(sentences.get(sentence), chosen.given()),
                Progress.silent());
    }

    private Plan plan(Treebank first) throws IOException {
        List<String> sample =
                first.trees().stream().flatMap(tree -> tree.forms().stream()).toList();
        Parser parser = chosenMember(parser(sample));
        if (tokenization != null
                || first.format() != TreebankFormat.TEXT
                || Scripts.suggest(sample) == Tokenization.SPACES) {
            return new Plan(parser, given(first), Objects.requireNonNullElse(tokenization, Tokenization.SPACES)::split);
        }
        remarks.add(Diagnostic.note(
                first.file(),
                0,
                "The text does not look tokenised, so it is cut into words.",
                "To prevent that, add --tokenize spaces."));
        return new Plan(parser, given(first), parser::tokenize);
    }

    private Parser parser(List<String> sample) throws IOException {
        Path named = model;
        Optional<BuiltInParser> builtIn = named == null
                ? Optional.of(BuiltInParser.suggest(sample))
                : Arrays.stream(BuiltInParser.values())
                        .filter(language ->
                                language.title().equalsIgnoreCase(named.toString()) && !Files.isRegularFile(named))
                        .findFirst();
        if (builtIn.isEmpty()) {
            return TrainedParser.read(requireNonNull(named));
        }
        Parser parser = builtIn.get().load();
        remarks.add(Diagnostic.note(
                "", 0, parser.description() + ".", "'chiasma parser train' makes a better model from a treebank."));
        return parser;
    }

    private Parser chosenMember(Parser parser) {
        if (member == null) {
            return parser;
        }
        List<? extends Parser> members = parser instanceof TrainedParser trained ? trained.members() : List.of(parser);
        if (member < 1 || member > members.size()) {
            throw terminal.wrongUsage(
                    "--member must be from 1 to " + members.size() + " for this model, not " + member + ".");
        }
        remarks.add(Diagnostic.note(
                "", 0, "Member " + member + ": " + members.get(member - 1).description() + ".", ""));
        return members.get(member - 1);
    }

    private Parser.Given given(Treebank text) throws InputException {
        boolean chunked = text.trees().stream().allMatch(tree -> tree.size() == 0 || ChunkTree.isMarked(tree));
        if (Objects.requireNonNullElse(keepChunks, chunked && text.format() == TreebankFormat.CABOCHA)) {
            if (!chunked) {
                throw new InputException(
                        text.file(),
                        0,
                        "Not every sentence is cut into chunks.",
                        "Give CaboCha lattices or CoNLL-U with " + ChunkTree.MARK + ", or leave out --keep-chunks.");
            }
            return Parser.Given.CHUNKS;
        }
        if (keepTags
                && text.trees().stream()
                        .flatMap(tree -> tree.words().stream())
                        .allMatch(word -> word.upos().equals(Word.NONE))) {
            remarks.add(
                    Diagnostic.warning(text.file(), 0, "There are no UPOS tags to keep, so the words are tagged.", ""));
        }
        return keepTags ? Parser.Given.TAGS : Parser.Given.WORDS;
    }
}
