package org.chiasma.syntax.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.task.Progress;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;

/** Gathers what a reader finds, holds it to the limits and reports progress. */
final class TreeCollector {
    private final LineReader source;
    private final Progress progress;
    private final List<DependencyTree> trees = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private final List<BinaryTree> phrases = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    TreeCollector(LineReader source, Progress progress) {
        this.source = source;
        this.progress = progress;
    }

    void add(DependencyTree tree, int line) throws InputException {
        checkLength(tree.size(), line);
        trees.add(tree);
        lines.add(line);
        if (trees.size() % 256 == 0) {
            progress.report(source.fraction());
        }
    }

    void add(BinaryTree phrase, List<Word> words, int line) throws InputException {
        add(phrase.toDependencies(words), line);
        phrases.add(phrase);
    }

    void checkLength(int words, int line) throws InputException {
        checkLength(words, source.name(), line);
    }

    static void checkLength(int words, String file, int line) throws InputException {
        if (words > TreebankReader.MAX_WORDS) {
            throw new InputException(
                    file,
                    line,
                    "This sentence is longer than the limit of " + Wording.count(TreebankReader.MAX_WORDS, "word")
                            + ".",
                    "Split it into sentences.");
        }
    }

    void warn(int line, String cause, String remedy) {
        warnings.add(Diagnostic.warning(source.name(), line, cause, remedy));
    }

    void replaceAll(UnaryOperator<DependencyTree> change) {
        trees.replaceAll(change);
    }

    Parsed<Treebank> treebank(TreebankFormat format) {
        List<Diagnostic> diagnostics = new ArrayList<>(source.diagnostics());
        diagnostics.addAll(warnings);
        return new Parsed<>(new Treebank(source.name(), format, trees, lines, phrases), diagnostics);
    }
}
