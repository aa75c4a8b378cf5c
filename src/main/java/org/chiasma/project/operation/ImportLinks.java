package org.chiasma.project.operation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.gold.GoldLinks;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.align.io.ReadAlignment;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.Parsed;

/**
 * Reads a file of links as a layer of a corpus.
 *
 * @param name the layer's, which for gold is the annotator's
 * @param gold whether the layer is gold; Chiasma's JSON always is
 */
public record ImportLinks(String corpus, String name, String file, LinkOptions options, boolean gold)
        implements Operation {
    @Override
    public String kind() {
        return gold ? "gold" : "links";
    }

    @Override
    public String title() {
        return "Importing " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        progress.part("Reading", 0, 1).report(0);
        Corpus text = project.artifacts().corpus(corpus);
        Path path = Path.of(file);
        List<String> notes = List.of();
        if (GoldJsonReader.isJson(path)) {
            draft.addGold(new Gold(name, GoldJsonReader.read(path, text).pairs()));
        } else {
            Parsed<ReadAlignment> read = AlignmentReader.read(
                    path, options, text, project.artifacts().sentenceNumbers(corpus));
            notes = Commands.messages(read.diagnostics());
            if (gold) {
                draft.addGold(GoldLinks.read(name, read.value()));
            } else {
                draft.addImported(name, read.value().alignment());
            }
        }
        List<String> command = Commands.onCorpus("convert-links", corpus);
        command.addAll(List.of("--alignment", file));
        Commands.add(command, "--alignment-base", options.base(), LinkOptions.Base.AUTO);
        Commands.add(command, "--alignment-order", options.order(), LinkOptions.Order.AUTO);
        command.addAll(List.of("--output", "imported.links"));
        return new Outcome(name, corpus, command, notes);
    }
}
