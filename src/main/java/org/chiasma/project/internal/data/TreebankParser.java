package org.chiasma.project.internal.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.chiasma.syntax.AttachmentScore;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.syntax.parser.ParserTraining;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;

/** The parser that {@code parser train} makes of a treebank's training part, with a sentence on its test score. */
record TreebankParser(TrainedParser parser, String score) {
    static TreebankParser train(DataSet set, List<Path> files, Workers workers, Progress progress) throws IOException {
        TrainedParser parser = ParserTraining.SINGLE.train(
                trees(files.get(0), progress.part("Reading the treebank", 0, 0.03)),
                set.title(),
                workers,
                progress.part(0.03, 0.96));
        Progress testing = progress.part("Testing the parser", 0.96, 1);
        List<DependencyTree> gold = trees(files.get(2), testing.part(0, 0.1));
        AttachmentScore score = AttachmentScore.of(
                gold, parser.parseAll(gold.size(), tree -> gold.get(tree).forms(), workers, testing.part(0.1, 1)));
        return new TreebankParser(
                parser,
                String.format(
                        Locale.ROOT,
                        "UAS %.1f, LAS %.1f and UPOS %.1f on %s, with its own tags.",
                        100 * score.uas(),
                        100 * score.las(),
                        100 * score.tagAccuracy(),
                        Wording.count(gold.size(), "test sentence")));
    }

    private static List<DependencyTree> trees(Path file, Progress progress) throws IOException {
        return TreebankReader.read(file, progress).value().trees();
    }
}
