package org.chiasma.project.syntax;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.chiasma.project.Draft;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.reorder.Origins;
import org.chiasma.reorder.OriginsFile;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;

/** Maps a layer of a corpus that {@link ReorderCorpus} made back to the original order, as a layer of the original corpus. */
public record RestoreLinks(String reordered, LayerEntry layer, String name) implements Operation {
    @Override
    public String kind() {
        return "links";
    }

    @Override
    public String title() {
        return "Mapping " + layer.name() + " back";
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        progress.part("Mapping", 0, 1).report(0);
        ParseSource origin = project.manifest()
                .run(reordered)
                .flatMap(ReorderCorpus::originOf)
                .filter(source -> project.manifest().run(source.corpus()).isPresent())
                .orElseThrow(() -> new InputException(
                        "",
                        0,
                        "The project has no corpus that this one was reordered from.",
                        "Export its links and use chiasma restore-links."));
        Corpus corpus = project.artifacts().corpus(reordered);
        Path file = project.artifacts().folderOf(reordered).path().resolve(ReorderCorpus.ORIGINS);
        List<Origins> origins = OriginsFile.read(file).value();
        check(
                origins,
                file,
                origin.side().of(corpus),
                origin.side().of(project.artifacts().corpus(origin.corpus())));
        draft.addImported(
                name,
                origin.side().back(project.artifacts().layer(layer, corpus).alignment(), origins));
        String links = Path.of(layer.run(), layer.file() + (layer.kind() == LayerEntry.Kind.GOLD ? ".json" : ".links"))
                .toString();
        List<String> command = List.of(
                "restore-links",
                "--origins",
                Path.of(reordered, ReorderCorpus.ORIGINS).toString(),
                "--side",
                origin.side().word(),
                "--alignment",
                links,
                "--output",
                "imported.links");
        return new Outcome(name, origin.corpus(), command, List.of());
    }

    private static void check(List<Origins> origins, Path file, Sentences reordered, Sentences original)
            throws InputException {
        for (int pair = 0; pair < reordered.size(); pair++) {
            int length = pair < original.size() ? original.length(pair) : 0;
            if (pair >= origins.size()
                    || origins.get(pair).size() != reordered.length(pair)
                    || Arrays.stream(origins.get(pair).permutation()).anyMatch(position -> position >= length)) {
                throw new InputException(
                        file.toString(),
                        pair + 1,
                        "This line does not fit its sentence.",
                        "Restore the file, or reorder the corpus again.");
            }
        }
    }
}
