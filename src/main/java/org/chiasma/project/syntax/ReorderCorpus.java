package org.chiasma.project.syntax;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.project.Draft;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.reorder.Origins;
import org.chiasma.reorder.OriginsFile;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reordered;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Wording;

/**
 * Adds a corpus that is another with one side reordered. It keeps the trees that were used and where each word came from,
 * so that {@link RestoreLinks} can map its links back.
 *
 * @param carried layers of the original to bring along, of which at most one is gold and one is not
 */
public record ReorderCorpus(String name, ParseSource parses, Preordering preordering, List<LayerEntry> carried)
        implements Operation {
    static final String ORIGINS = "origins.txt";

    public ReorderCorpus {
        carried = List.copyOf(carried);
        if (carried.stream()
                        .map(layer -> layer.kind() == LayerEntry.Kind.GOLD)
                        .distinct()
                        .count()
                < carried.size()) {
            throw new IllegalArgumentException("At most one gold layer and one other can be carried");
        }
    }

    /** The parses, and with them the corpus and side, that a corpus was reordered from; none for any other corpus. */
    public static Optional<ParseSource> originOf(Run corpus) {
        try {
            return Optional.ofNullable(
                            corpus.settings().has("preordering")
                                    ? new Gson().fromJson(corpus.settings().get("parses"), ParseSource.class)
                                    : null)
                    .filter(source -> source.corpus() != null && source.side() != null);
        } catch (JsonParseException edited) {
            return Optional.empty();
        }
    }

    @Override
    public String kind() {
        return "corpus";
    }

    @Override
    public String title() {
        return "Reordering into " + name;
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        Corpus corpus = project.artifacts().corpus(parses.corpus());
        Parses trees = Parses.load(project, parses, corpus, progress.part("Reading", 0, 0.1));
        TreeBatches.checkLengths(trees.sentences());
        if (trees.available() < corpus.size() && preordering.reorderer().needsParse()) {
            throw new InputException(
                    "",
                    0,
                    "Pair " + (trees.available() + 1) + " has no parse.",
                    "Parse the whole " + parses.side().word() + " side first.");
        }
        trees.prepare(corpus.size(), progress.part(0.1, 0.2));
        Reordered[] results = new Reordered[corpus.size()];
        IntFunction<DependencyTree> reordering = pair -> {
            DependencyTree tree = trees.tree(pair);
            results[pair] = preordering.reorder(Parse.of(tree)).result();
            return tree;
        };
        TreeBatches.write(
                corpus.size(), reordering, draft, workers, progress.part("Parsing and reordering", 0.2, 0.95));
        progress.part("Saving", 0.95, 1).report(0);
        save(project, draft, corpus, List.of(results));

        List<String> notes = new ArrayList<>();
        notes.add(Wording.count(corpus.size(), "pair") + ", with the "
                + parses.side().word() + " side reordered by "
                + preordering.reorderer().title() + ".");
        Preordering.tooLong(List.of(results)).ifPresent(notes::add);
        List<String> command = new ArrayList<>(List.of("reorder"));
        command.addAll(preordering.options());
        command.addAll(List.of(
                "--input",
                Path.of(draft.id(), ParseSource.TREES).toString(),
                "--output",
                parses.side().word() + ".txt",
                "--origins",
                ORIGINS));
        return new Outcome(name, draft.id(), command, notes);
    }

    private void save(Project project, Draft draft, Corpus corpus, List<Reordered> results) throws IOException {
        Sentences.Builder sentences = new Sentences.Builder();
        results.forEach(result -> sentences.add(result.words()));
        List<Origins> origins = results.stream().map(Reordered::origins).toList();
        draft.addCorpus(
                parses.side().replacedIn(corpus, sentences.build()),
                project.artifacts().sentenceNumbers(parses.corpus()));
        AtomicFile.writeText(draft.folder().path().resolve(ORIGINS), out -> OriginsFile.write(origins, out));
        for (LayerEntry entry : carried) {
            Alignment links = parses.side()
                    .forward(project.artifacts().layer(entry, corpus).alignment(), origins);
            if (entry.kind() == LayerEntry.Kind.GOLD) {
                draft.addGold(Gold.of(entry.name(), links));
            } else {
                draft.addImported(entry.name() + " (from the original)", links);
            }
        }
    }
}
