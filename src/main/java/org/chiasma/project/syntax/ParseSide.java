package org.chiasma.project.syntax;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Sentences;

/**
 * Parses one side of a corpus. A model from a file is copied into the run, so that it can parse typed sentences later.
 *
 * @param model the path of a model; empty for {@code builtIn}
 */
public record ParseSide(String corpus, CorpusSide side, String name, BuiltInParser builtIn, String model)
        implements Operation {
    @Override
    public String kind() {
        return ParseSource.RUN_KIND;
    }

    @Override
    public String title() {
        return "Parsing the " + side.word() + " side";
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Progress loading = progress.part("Loading the parser", 0, 0.15);
        loading.report(0);
        Sentences sentences = side.of(project.artifacts().corpus(corpus));
        TreeBatches.checkLengths(sentences);
        Parser parser = model.isEmpty() ? builtIn.load(loading) : copied(draft);
        TreeBatches.parse(sentences, parser, draft, workers, progress.part("Parsing", 0.15, 1));
        List<String> command = List.of(
                "parser",
                "parse",
                "--model",
                model.isEmpty() ? OptionWords.of(builtIn) : model,
                "--input",
                Path.of(corpus, side.word() + ".txt").toString(),
                "--tokenize",
                "spaces",
                "--output",
                ParseSource.TREES);
        return new Outcome(name, corpus, command, List.of(parser.description() + "."));
    }

    private Parser copied(Draft draft) throws IOException {
        TrainedParser parser = TrainedParser.read(Path.of(model));
        parser.write(draft.folder().path().resolve(ParseSource.MODEL));
        return parser;
    }
}
