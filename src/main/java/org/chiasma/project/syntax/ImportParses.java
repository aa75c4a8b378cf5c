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
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.Parsed;

/**
 * Attaches a file of parses, in any format that {@link TreebankReader} knows, to the first pairs of one side.
 *
 * @param encoding detected if empty
 */
public record ImportParses(String corpus, CorpusSide side, String name, String file, String encoding)
        implements Operation {

    public ImportParses(String corpus, CorpusSide side, String name, String file) {
        this(corpus, side, name, file, "");
    }

    @Override
    public String kind() {
        return ParseSource.RUN_KIND;
    }

    @Override
    public String title() {
        return "Importing " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Parsed<Treebank> read = TreebankReader.read(Path.of(file), encoding, progress.part("Reading", 0, 0.7));
        Corpus text = project.artifacts().corpus(corpus);
        List<DependencyTree> trees = AttachedParses.of(read.value(), text, side);
        progress.part("Saving", 0.8, 1).report(0);
        AtomicFile.writeText(draft.folder().path().resolve(ParseSource.TREES), out -> ConlluWriter.write(trees, out));
        List<String> notes = new ArrayList<>(List.of(AttachedParses.summary(read.value(), trees, text)));
        read.diagnostics().forEach(diagnostic -> notes.add(diagnostic.message()));
        List<String> command = new ArrayList<>(List.of("parser", "convert", "--input", file));
        command.addAll(encoding.isEmpty() ? List.of() : List.of("--encoding", encoding));
        command.addAll(List.of("--output", ParseSource.TREES));
        return new Outcome(name, corpus, command, notes);
    }
}
