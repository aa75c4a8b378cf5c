package org.chiasma.project.syntax;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.project.Project;
import org.chiasma.project.internal.RunFiles;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The trees of one side of a corpus from one source, with the user's corrections. A sentence that the source does not
 * cover goes to the built-in parser of the side's language. Immutable; asking for a tree may take seconds the first time.
 */
public final class Parses {
    private static final String SAMPLE_TREE = "A model-labelled gold tree of the sample";

    private final ParseSource source;
    private final Sentences sentences;
    private final List<DependencyTree> stored;
    private final @Nullable Parser model;
    private final @Nullable BuiltInParser language;
    private final SortedMap<Integer, Correction> corrections;

    private Parses(
            ParseSource source,
            Sentences sentences,
            List<DependencyTree> stored,
            @Nullable Parser model,
            @Nullable BuiltInParser language,
            SortedMap<Integer, Correction> corrections) {
        this.source = source;
        this.sentences = sentences;
        this.stored = stored;
        this.model = model;
        this.language = language;
        this.corrections = corrections;
    }

    public static Parses load(Project project, ParseSource source, Corpus corpus, Progress progress)
            throws IOException {
        Sentences sentences = source.side().of(corpus);
        List<DependencyTree> stored = switch (source.kind()) {
            case BUILT_IN -> List.of();
            case SAMPLE ->
                SampleTrees.of(project.manifest(), source.corpus(), source.side())
                        .orElseThrow()
                        .read(sentences, progress);
            case IMPORTED, PARSED -> {
                Path file = project.artifacts().folderOf(source.run()).path().resolve(ParseSource.TREES);
                Treebank saved = TreebankReader.readExact(file, progress);
                int count = saved.trees().size();
                if (count < (source.kind() == ParseSource.Kind.PARSED ? sentences.size() : 1)) {
                    throw RunFiles.damaged(
                            file, 0, "The file is cut short: it has " + Wording.count(count, "sentence") + ".");
                }
                saved.checkTokens(sentences.size(), sentences::words, "the corpus");
                yield saved.trees();
            }
        };
        Optional<Path> model = ParseSource.modelOf(project, source.run());
        return new Parses(
                source,
                sentences,
                stored,
                model.isPresent() ? TrainedParser.read(RunFiles.present(model.get())) : null,
                source.side().language(corpus).orElse(null),
                CorrectionsFile.read(source.corrections(project), sentences));
    }

    public ParseSource source() {
        return source;
    }

    public Sentences sentences() {
        return sentences;
    }

    /** The number of pairs, from the first, whose trees are this source's own. */
    public int covered() {
        return source.kind() == ParseSource.Kind.BUILT_IN && language != null ? sentences.size() : stored.size();
    }

    /** The number of pairs, from the first, that have a tree at all. */
    public int available() {
        return language == null ? stored.size() : sentences.size();
    }

    /** The source's own model, or else the built-in one, if there is either. */
    public Optional<Parser> parser() {
        return Optional.ofNullable(model).or(() -> Optional.ofNullable(language).map(BuiltInParser::load));
    }

    /** Loads the built-in parser if the first {@code count} pairs need it, before several threads ask for their trees. */
    public void prepare(int count, Progress progress) {
        if (count > stored.size() && model == null && language != null) {
            language.load(progress);
        }
    }

    /** Hands the trees of the first {@code count} pairs to {@code writer} in their order, a batch at a time. */
    public void write(int count, AtomicFile.Content<List<DependencyTree>> writer, Workers workers, Progress progress)
            throws IOException {
        prepare(count, progress.part(0, 0.1));
        TreeBatches.forEach(count, this::tree, writer, workers, progress.part(0.1, 1));
    }

    /** Whether the source's model is an ensemble, whose members vote. */
    public boolean hasVotes() {
        return model instanceof TrainedParser trained && trained.members().size() > 1;
    }

    /** The pair's tree, corrected; its words alone if nothing can parse it. */
    public DependencyTree tree(int pair) {
        Correction correction = corrections.get(pair);
        return correction == null ? uncorrected(pair) : correction.appliedTo(uncorrected(pair));
    }

    /** The pairs that a parser could learn from: those whose trees are stored or corrected. */
    public List<Integer> teachable() {
        return Stream.concat(
                        IntStream.range(0, stored.size()).boxed(), corrections.tailMap(stored.size()).keySet().stream())
                .toList();
    }

    /** A phrase that tells a user where the pair's tree comes from. */
    public String provenance(int pair) {
        if (pair >= stored.size()) {
            return parser().map(Parser::description).orElse("No parse");
        }
        return switch (source.kind()) {
            case SAMPLE -> SAMPLE_TREE;
            case IMPORTED -> "Imported as " + source.name();
            case PARSED, BUILT_IN -> model == null ? "Parsed by the run " + source.name() : model.description();
        };
    }

    public boolean isCorrected(int pair) {
        return corrections.containsKey(pair);
    }

    /**
     * These parses with another tree for a pair, once that is on disk.
     *
     * @param tree null to take the pair's correction back
     */
    public Parses corrected(Project project, int pair, @Nullable DependencyTree tree) throws IOException {
        if (project.isReadOnly()) {
            throw new InputException(
                    project.folder().toString(),
                    0,
                    "The project is read-only, so its parses cannot be corrected.",
                    "Close the other window and open it again.");
        }
        SortedMap<Integer, Correction> changed = new TreeMap<>(corrections);
        if (tree == null) {
            changed.remove(pair);
        } else if (!tree.forms().equals(sentences.words(pair))) {
            throw new IllegalArgumentException("The tree is not of pair " + pair);
        } else {
            changed.put(pair, Correction.of(pair, tree));
        }
        CorrectionsFile.write(changed.values(), source.corrections(project));
        return new Parses(source, sentences, stored, model, language, changed);
    }

    private DependencyTree uncorrected(int pair) {
        if (pair < stored.size()) {
            return stored.get(pair);
        }
        List<String> words = sentences.words(pair);
        return parser().filter(parser -> words.size() <= TreebankReader.MAX_WORDS)
                .map(parser -> parser.parse(words))
                .orElseGet(() -> DependencyTree.unparsed(words));
    }
}
