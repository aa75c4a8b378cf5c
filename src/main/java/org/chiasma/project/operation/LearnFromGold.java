package org.chiasma.project.operation;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.project.Draft;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.aligning.AlignedCorpus;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/**
 * Teaches a trained aligner with gold, and aligns the corpus again.
 *
 * @param model the id of the run that trained the aligner
 * @param gold a gold layer, which is read from disk and kept with the run as it was then
 */
public record LearnFromGold(String corpus, String name, String model, LayerEntry gold) implements Operation {
    private static final String SNAPSHOT = "taught";

    @Override
    public String kind() {
        return "learn";
    }

    @Override
    public String title() {
        return "Learning from " + gold.name();
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        progress.part("Reading the model", 0, 0).report(0);
        Corpus text = project.artifacts().corpus(corpus);
        Alignment done = project.artifacts().layer(gold, text).alignment();
        double share = Math.min(0.8, 0.1 + 8.0 * done.coveredCount() / text.size());
        TrainedAligner taught =
                project.artifacts().model(model).taught(text, done, workers, progress.part("Learning", 0, share));
        List<AlignedCorpus> outputs = taught.alignAll(text, workers, progress.part("Aligning", share, 1));
        draft.addTrained(name, taught, outputs.subList(0, 1), taught.caveat());
        PharaohFile.write(done, draft.folder().links(SNAPSHOT));
        List<String> command = Commands.onCorpus("align", corpus);
        command.addAll(List.of("--load-model", Commands.relative(model).model().toString()));
        command.addAll(
                List.of("--gold", Commands.relative(draft.id()).links(SNAPSHOT).toString()));
        command.addAll(List.of("--gold-base", "0", "--gold-order", "source-target", "--output", "main.links"));
        return new Outcome(
                name,
                corpus,
                command,
                Stream.concat(Stream.of(taught.caveat()), outputs.get(0).fallbackNote(taught.training()).stream())
                        .toList());
    }
}
