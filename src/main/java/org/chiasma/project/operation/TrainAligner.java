package org.chiasma.project.operation;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.aligning.AlignedCorpus;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.project.aligning.Training;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** Trains an aligner on a corpus, and keeps its model and a layer for each output. */
public record TrainAligner(String corpus, String name, Training training) implements Operation {
    @Override
    public String kind() {
        return "align";
    }

    @Override
    public String title() {
        return "Training " + name;
    }

    /** The name of the aligner that a run trained; none if it is any other run. */
    public static Optional<String> alignerOf(Run run) {
        return Optional.ofNullable(run.settings().getAsJsonObject("training"))
                .map(training -> training.get("aligner"))
                .map(JsonElement::getAsString);
    }

    @Override
    public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
        progress.part("Reading the corpus", 0, 0).report(0);
        Corpus text = project.artifacts().corpus(corpus);
        TrainedAligner model = training.train(text, workers, progress.part("Preparing", 0, 0.8));
        List<AlignedCorpus> outputs = model.alignAll(text, workers, progress.part("Aligning", 0.8, 0.98));
        progress.part("Saving", 0.98, 1).report(0);
        draft.addTrained(name, model, outputs, "");
        List<String> command = Commands.onCorpus("align", corpus);
        command.addAll(training.options());
        command.addAll(List.of("--output", "main.links"));
        return new Outcome(
                name,
                corpus,
                command,
                outputs.get(0).fallbackNote(training).stream().toList());
    }
}
