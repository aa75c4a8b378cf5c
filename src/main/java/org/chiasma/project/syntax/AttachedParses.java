package org.chiasma.project.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;

/** Fits the parses of a file to one side of a corpus. */
public final class AttachedParses {
    private AttachedParses() {}

    /**
     * The trees of the first pairs, with the corpus' own spelling of the words. The file may leave empty sentences out.
     *
     * @throws InputException naming the first word that differs
     */
    public static List<DependencyTree> of(Treebank file, Corpus corpus, CorpusSide side) throws InputException {
        file.checkParsed();
        try {
            return fitted(file, side.of(corpus), side);
        } catch (InputException mismatch) {
            Diagnostic found = mismatch.diagnostic();
            throw new InputException(
                    found.file(),
                    found.line(),
                    found.cause(),
                    likelyCause(file, corpus, side).orElse(found.remedy()));
        }
    }

    /** The side whose first sentence a file begins with; the source if it is neither's. */
    public static CorpusSide sideOf(Treebank file, Corpus corpus) {
        return !startsWith(file, corpus.source()) && startsWith(file, corpus.target())
                ? CorpusSide.TARGET
                : CorpusSide.SOURCE;
    }

    /** Such as "CoNLL-U, for 330 of 1,605 pairs." */
    public static String summary(Treebank file, List<DependencyTree> trees, Corpus corpus) {
        return String.format(
                Locale.ROOT,
                "%s, for %,d of %s.",
                file.format().title(),
                trees.size(),
                Wording.count(corpus.size(), "pair"));
    }

    private static List<DependencyTree> fitted(Treebank file, Sentences sentences, CorpusSide side)
            throws InputException {
        List<DependencyTree> trees = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        for (int index = 0; index < file.trees().size(); index++) {
            DependencyTree tree = file.trees().get(index);
            while (tree.size() > 0 && trees.size() < sentences.size() && sentences.length(trees.size()) == 0) {
                trees.add(DependencyTree.of(List.of()));
                lines.add(file.lines().get(index));
            }
            trees.add(tree);
            lines.add(file.lines().get(index));
        }
        new Treebank(file.file(), file.format(), trees, lines, List.of())
                .checkTokens(sentences.size(), sentences::words, "the " + side.word() + " side");
        return IntStream.range(0, trees.size())
                .mapToObj(pair -> respelled(trees.get(pair), sentences.words(pair)))
                .toList();
    }

    private static DependencyTree respelled(DependencyTree tree, List<String> tokens) {
        List<Word> words = new ArrayList<>();
        for (Word word : tree.words()) {
            words.add(new Word(
                    tokens.get(words.size()),
                    word.lemma(),
                    word.upos(),
                    word.xpos(),
                    word.features(),
                    word.head(),
                    word.label(),
                    word.enhanced(),
                    word.misc()));
        }
        return tree.withWords(words);
    }

    private static Optional<String> likelyCause(Treebank file, Corpus corpus, CorpusSide side) {
        if (!startsWith(file, side.of(corpus)) && startsWith(file, side.other().of(corpus))) {
            return Optional.of("They look like parses of the " + side.other().word() + " side: attach them to that.");
        }
        return Optional.empty();
    }

    /** Whether the first sentences with words have the same letters, however they are cut. */
    private static boolean startsWith(Treebank file, Sentences sentences) {
        String parsed = letters(file.trees().stream().map(DependencyTree::forms));
        return parsed.equalsIgnoreCase(
                letters(IntStream.range(0, sentences.size()).mapToObj(sentences::words)));
    }

    private static String letters(Stream<List<String>> sentences) {
        return sentences
                .filter(words -> !words.isEmpty())
                .findFirst()
                .map(words -> String.join("", words))
                .orElse("");
    }
}
