package org.chiasma.syntax.builtin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.syntax.parser.ParserTraining;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.LineReader;
import org.chiasma.text.internal.Wording;

/** A parser that learned from the sample treebanks, behind a tagger that knows more words than they hold. */
record SampleParser(String description, UniversalTagger tagger, TrainedParser parser) implements Parser {
    /** Each sentence is learned with its own tags and with the tagger's, so a pass counts twice. */
    private static final ParserTraining TRAINING =
            new ParserTraining(ParserTraining.SINGLE.strategies(), 4, 3, false, 1);

    /** The share of the training time that goes to tagging. */
    private static final double TAGGING = 0.2;

    static SampleParser train(List<DependencyTree> trees, UniversalTagger tagger, Progress progress) {
        List<DependencyTree> examples = new ArrayList<>();
        Progress tagging = progress.part("Preparing the built-in parser", 0, TAGGING);
        for (DependencyTree tree : trees) {
            tagging.report(examples.size() / (2.0 * trees.size()));
            examples.add(retagged(tree, tree.words().stream().map(Word::upos).toList()));
            examples.add(retagged(tree, tagger.tags(tagger.spellings(tree.forms()))));
        }
        TrainedParser parser = TRAINING.train(examples, "the samples", new Workers(1), progress.part(TAGGING, 1));
        String description = "Built-in " + tagger.description() + ", and a parser trained on "
                + Wording.count(trees.size(), "model-labelled sample sentence");
        return new SampleParser(description, tagger, parser);
    }

    /** The trees of some files below {@code sample-corpora}. */
    static List<DependencyTree> read(String... files) {
        List<DependencyTree> trees = new ArrayList<>();
        for (String file : files) {
            try (InputStream in =
                    requireNonNull(SampleParser.class.getResourceAsStream("/org/chiasma/samples/" + file), file)) {
                trees.addAll(TreebankReader.readExact(LineReader.openExact(in, file), Progress.silent())
                        .trees());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return trees;
    }

    @Override
    public List<String> tokenize(String text) {
        return parser.tokenize(text);
    }

    @Override
    public DependencyTree parse(DependencyTree sentence, Given given) {
        List<String> spellings = tagger.spellings(sentence.forms());
        List<String> tags = tagger.tags(spellings);
        List<Word> words = new ArrayList<>(sentence.withoutArcs().words());
        for (int position = 0; position < words.size(); position++) {
            if (given == Given.WORDS || words.get(position).upos().equals(Word.NONE)) {
                words.set(position, words.get(position).withTags(tags.get(position), Word.NONE));
            }
        }
        DependencyTree seen = retagged(
                DependencyTree.unparsed(spellings),
                words.stream().map(Word::upos).toList());
        DependencyTree parsed = parser.parse(seen, Given.TAGS);
        return sentence.withWords(words)
                .withArcs(
                        parsed.heads(), parsed.words().stream().map(Word::label).toList());
    }

    private static DependencyTree retagged(DependencyTree tree, List<String> tags) {
        return tree.withWords(IntStream.range(0, tree.size())
                .mapToObj(word -> tree.word(word).withTags(tags.get(word), Word.NONE))
                .toList());
    }
}
