package org.chiasma.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.chiasma.align.Alignment;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.syntax.Example;
import org.chiasma.project.syntax.AttachedParses;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.TauReport;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;

/**
 * One side of a corpus with its links and one analysis of it, which may cover only the first sentences.
 *
 * @param name the analysis' name in a figure
 */
record FigureSentences(
        Corpus corpus, CorpusSide side, Alignment links, String name, int covered, IntFunction<Parse> parses) {
    Example example(int index, DependencyTree tree) {
        return Example.of(tree, corpus.pair(index), links.links(index), side == CorpusSide.TARGET);
    }

    DependencyTree tree(int index) {
        return parses.apply(index).tree();
    }

    FigureParses drawn(int count, IntFunction<Drawing> drawings) {
        return new FigureParses(
                corpus.size(),
                Math.min(count, covered),
                index -> side.of(corpus).length(index) > 0,
                drawings);
    }

    FigureSentences withFile(Treebank file) throws InputException {
        List<DependencyTree> trees = AttachedParses.of(file, corpus, side);
        // Brackets are kept unless empty sentences have shifted the numbers.
        List<BinaryTree> phrases = file.phrases().size() == trees.size() ? file.phrases() : List.of();
        return new FigureSentences(
                corpus,
                side,
                links,
                LayerOptions.stem(Path.of(file.file())),
                trees.size(),
                index -> new Parse(trees.get(index), phrases.isEmpty() ? null : phrases.get(index)));
    }

    FigureSentences withParser(Parser parser) {
        return new FigureSentences(
                corpus,
                side,
                links,
                "parser",
                corpus.size(),
                index -> Parse.of(parser.parse(side.of(corpus).words(index))));
    }

    TauReport tau(Preordering method, Progress progress) {
        return new TauReport(Workers.available()
                .map(
                        Math.min(covered, links.size()),
                        32,
                        index -> TauReport.Sentence.of(
                                index,
                                method.reorder(parses.apply(index)).origins(),
                                side.oriented(links.links(index))),
                        progress));
    }
}
