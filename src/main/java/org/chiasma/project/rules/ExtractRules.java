package org.chiasma.project.rules;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.project.Draft;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.RunFolder;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.Extracted;
import org.chiasma.translate.extract.Extraction;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleTable;

/** Extracts a table from a layer. It keeps a copy of the links, so its rules find their pairs after the layer changes. */
public record ExtractRules(String corpus, String name, LayerEntry layer, ExtractionSettings settings)
        implements Operation {
    /** The operation, with a name such as "ITG: phrases". */
    public static ExtractRules of(String corpus, LayerEntry layer, ExtractionSettings settings) {
        return new ExtractRules(
                corpus, layer.name() + (settings.isHierarchical() ? ": Hiero rules" : ": phrases"), layer, settings);
    }

    /** The id of the table that a run of this or of {@link ImportRules} added. */
    public static String tableOf(Run run) {
        return TableOffer.id(run.id(), TableFile.KEY);
    }

    /** The id of the layer that a run extracted from; none if it is any other run. */
    public static Optional<String> layerOf(Run run) {
        return Optional.ofNullable(run.settings().get("layer"))
                .filter(layer -> run.id().startsWith("rules-") && layer.isJsonObject())
                .map(layer -> new Gson().fromJson(layer, LayerEntry.class).id());
    }

    @Override
    public String kind() {
        return "rules";
    }

    @Override
    public String title() {
        return "Extracting " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        progress.part("Reading the corpus", 0, 0).report(0);
        Corpus text = project.artifacts().corpus(corpus);
        Alignment alignment = project.artifacts().layer(layer, text).alignment();
        Extracted extracted = Extraction.extract(text, alignment, settings, workers, progress.part(0, 0.55));
        RuleTable table = extracted.table();
        if (table.size() == 0) {
            throw new InputException(
                    "", 0, "The layer " + layer.name() + " yields no rules.", "Choose one that has links.");
        }
        Path links = draft.folder().links("extracted");
        PharaohFile.write(alignment, links);
        RunFolder sides = project.artifacts().folderOf(corpus);
        TableOffer offer = TableFile.write(
                        name, table, RuleFormat.mosesFor(table), draft, progress.part("Saving", 0.55, 1))
                .withOrigin(new TableOrigin(sides.source(), sides.target(), links, extracted.settings()));
        TableOffers.write(draft, List.of(offer));
        String size =
                Wording.count(table.size(), "rule") + " from " + Wording.count(alignment.coveredCount(), "pair") + ".";
        List<String> notes = Stream.of(size, extracted.pruning())
                .filter(note -> !note.isEmpty())
                .toList();
        return new Outcome(name, corpus, command(draft.id()), notes);
    }

    private List<String> command(String run) {
        RunFolder text = new RunFolder(Path.of(corpus));
        List<String> command = new ArrayList<>(List.of("rules", "extract"));
        BiConsumer<String, Object> option = (flag, value) -> command.addAll(List.of(flag, value.toString()));
        option.accept("--source", text.source());
        option.accept("--target", text.target());
        option.accept("--alignment", new RunFolder(Path.of(run)).links("extracted"));
        option.accept("--kind", settings.isHierarchical() ? "hiero" : "phrases");
        option.accept("--max-span", settings.maxSpan());
        if (settings.isHierarchical()) {
            option.accept("--max-gaps", settings.maxGaps());
            option.accept("--max-symbols", settings.maxSourceSymbols());
            option.accept("--min-gap-words", settings.minGapWords());
            option.accept("--edges", settings.edges().id());
        }
        option.accept("--smoothing", settings.smoothing().id());
        option.accept("--max-rules", settings.maxRules());
        option.accept("--output", "rules.gz");
        return command;
    }
}
