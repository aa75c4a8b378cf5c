package org.chiasma.project.operation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.align.io.ReadAlignment;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.CorpusFormat;
import org.chiasma.text.CorpusReader;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.LinkSyntax;

/**
 * Reads a corpus into the project. Links that stand beside the text become a layer.
 *
 * @param linksAreGold whether such links are gold
 */
public record ImportCorpus(String name, CorpusSource source, boolean linksAreGold) implements Operation {
    @Override
    public String kind() {
        return "corpus";
    }

    @Override
    public String title() {
        return "Importing " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Parsed<ReadCorpus> parsed = CorpusReader.read(source, progress.part("Reading", 0, 0.85));
        ReadCorpus read = parsed.value();
        List<String> notes = new ArrayList<>();
        notes.add(String.format(Locale.ROOT, "%,d pairs. %s.", read.corpus().size(), read.description()));
        notes.addAll(Commands.messages(parsed.diagnostics()));
        progress.part("Saving", 0.85, 1).report(0);
        draft.addCorpus(read.corpus(), read.sentenceNumbers());
        if (!read.linkLines().isEmpty()) {
            notes.addAll(addLinks(read, draft));
        }
        return new Outcome(name, draft.id(), command(), notes);
    }

    /** Links that cannot be used do not keep the text out. */
    private List<String> addLinks(ReadCorpus read, Draft draft) throws IOException {
        // An empty cell is a pair that nobody has annotated, not one that was found to have no links.
        List<String> lines = read.linkLines().stream()
                .map(line -> linksAreGold && line.isBlank() ? LinkSyntax.MISSING : line)
                .toList();
        Parsed<ReadAlignment> links;
        try {
            links = AlignmentReader.fromLines(
                    source.files().get(0), lines, LinkOptions.auto("alignment"), read.corpus());
        } catch (InputException unusable) {
            return List.of("The links beside the text were not imported. " + unusable.getMessage());
        }
        if (linksAreGold) {
            draft.addGold(Gold.of("Gold", links.value().alignment()));
        } else {
            draft.addImported("Imported", links.value().alignment());
        }
        return Commands.messages(links.diagnostics());
    }

    private List<String> command() {
        List<String> files = source.files();
        List<String> command = new ArrayList<>(List.of("convert-corpus"));
        command.addAll(
                files.size() == 2
                        ? List.of("--source", files.get(0), "--target", files.get(1))
                        : List.of("--input", files.get(0)));
        Commands.add(command, "--format", source.format(), CorpusFormat.AUTO);
        Commands.add(command, "--encoding", source.encoding(), "");
        Commands.add(command, "--tokenize-source", source.sourceTokenization(), Tokenization.SPACES);
        Commands.add(command, "--tokenize-target", source.targetTokenization(), Tokenization.SPACES);
        Commands.add(command, "--source-field", source.sourceField(), "");
        Commands.add(command, "--target-field", source.targetField(), "");
        Commands.add(command, "--header", source.header(), CorpusSource.Header.AUTO);
        command.addAll(List.of("--output-source", "source.txt", "--output-target", "target.txt"));
        return command;
    }
}
