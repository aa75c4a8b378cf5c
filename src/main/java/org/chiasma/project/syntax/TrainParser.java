package org.chiasma.project.syntax;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.syntax.parser.ParserTraining;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.Sentences;

/**
 * Trains a parser, keeps its model, and parses one side of a corpus with it.
 *
 * @param treebank the path of a file of parses; empty to learn from {@code teacher}
 * @param teacher parses of that side, of which the source's own and the corrected ones are used
 * @param blend whether to train the Blended ensemble
 */
public record TrainParser(CorpusSide side, String name, String treebank, ParseSource teacher, boolean blend)
        implements Operation {
    private static final String TREEBANK = "treebank.conllu";

    /** Roughly how many times longer a word takes to learn from than to parse. */
    private static final double TRAINING_COST = 20;

    public TrainParser {
        if (teacher.side() != side) {
            throw new IllegalArgumentException("The teacher is of the other side");
        }
    }

    @Override
    public String kind() {
        return ParseSource.RUN_KIND;
    }

    @Override
    public String title() {
        return "Training " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Progress reading = progress.part("Reading", 0, 0.02);
        Corpus corpus = project.artifacts().corpus(teacher.corpus());
        Sentences sentences = side.of(corpus);
        TreeBatches.checkLengths(sentences);
        Path file = treebank.isEmpty() ? draft.folder().path().resolve(TREEBANK) : Path.of(treebank);
        if (treebank.isEmpty()) {
            List<DependencyTree> taught = taught(Parses.load(project, teacher, corpus, reading));
            AtomicFile.writeText(file, out -> ConlluWriter.write(taught, out));
        }
        Parsed<Treebank> read = TreebankReader.read(file, reading);
        read.value().checkParsed();
        List<DependencyTree> trees = read.value().trees();
        double learning =
                TRAINING_COST * trees.stream().mapToLong(DependencyTree::size).sum();
        double trained = 0.02 + 0.98 * learning / (learning + sentences.tokenCount());
        TrainedParser parser = (blend ? ParserTraining.BLENDED : ParserTraining.SINGLE)
                .train(
                        trees,
                        treebank.isEmpty() ? "this corpus" : String.valueOf(file.getFileName()),
                        workers,
                        progress.part(0.02, trained));
        parser.write(draft.folder().path().resolve(ParseSource.MODEL));
        TreeBatches.parse(sentences, parser, draft, workers, progress.part("Parsing", trained, 1));

        List<String> notes = new ArrayList<>(List.of(parser.description() + "."));
        read.diagnostics().forEach(diagnostic -> notes.add(diagnostic.message()));
        return new Outcome(name, teacher.corpus(), command(draft), notes);
    }

    private List<String> command(Draft draft) {
        String file = treebank.isEmpty() ? Path.of(draft.id(), TREEBANK).toString() : treebank;
        List<String> command =
                new ArrayList<>(List.of("parser", "train", "--treebank", file, "--output", ParseSource.MODEL));
        if (blend) {
            command.add("--blend");
        }
        return command;
    }

    private static List<DependencyTree> taught(Parses parses) throws InputException {
        List<DependencyTree> trees =
                parses.teachable().stream().map(parses::tree).toList();
        if (trees.isEmpty()) {
            throw new InputException(
                    "",
                    0,
                    "There are no trees to learn from.",
                    "Name a treebank, or import or correct some parses first.");
        }
        return trees;
    }
}
