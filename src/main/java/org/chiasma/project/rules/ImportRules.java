package org.chiasma.project.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.rules.ReadRules;
import org.chiasma.translate.rules.ReorderingTable;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleReader;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.Spelling;

/**
 * Copies a table file into the project.
 *
 * @param format a {@link RuleFormat#id}, or empty to detect it
 * @param reordering the file of its lexicalised reordering table, or empty
 * @param encoding of both files; detected if empty
 */
public record ImportRules(
        String corpus, String name, String file, String format, Spelling spelling, String reordering, String encoding)
        implements Operation {

    public ImportRules(String corpus, String name, String file, String format, Spelling spelling, String reordering) {
        this(corpus, name, file, format, spelling, reordering, "");
    }

    @Override
    public String kind() {
        return "rules";
    }

    @Override
    public String title() {
        return "Importing " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        RuleOptions options = new RuleOptions(spelling, RuleFormat.named(format), encoding, Optional.empty());
        Parsed<ReadRules> parsed = RuleReader.read(Path.of(file), options, progress.part("Reading", 0, 0.35));
        ReadRules read = parsed.value();
        if (read.total() == 0) {
            throw new InputException(file, 0, "The file has no data.", "Choose a file with rules.");
        }
        List<Diagnostic> diagnostics = new ArrayList<>(parsed.diagnostics());
        RuleTable table = read.table();
        if (!reordering.isEmpty()) {
            Parsed<RuleTable> joined =
                    ReorderingTable.join(table, Path.of(reordering), options, progress.part("Reading", 0.35, 0.45));
            diagnostics.addAll(joined.diagnostics());
            table = joined.value();
        }
        TableOffers.write(
                draft, List.of(TableFile.write(name, table, read.format(), draft, progress.part("Saving", 0.45, 1))));
        List<String> notes = new ArrayList<>(List.of(
                Wording.count(table.size(), "rule") + " of a " + read.format().title() + "."));
        diagnostics.forEach(diagnostic -> notes.add(diagnostic.message()));
        String id = read.format().id();
        List<String> command =
                new ArrayList<>(List.of("rules", "convert", "--table", file, "--format", id, "--to", id));
        command.addAll(encoding.isEmpty() ? List.of() : List.of("--encoding", encoding));
        command.addAll(List.of("--words", spelling == Spelling.VERBATIM ? "escape" : "keep", "--output", "rules.gz"));
        return new Outcome(name, corpus, command, notes);
    }
}
