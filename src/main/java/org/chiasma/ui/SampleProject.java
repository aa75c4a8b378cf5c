package org.chiasma.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.align.Aligner;
import org.chiasma.project.Manifest;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Session;

/** The project of sample corpora that a first start opens. A start that was cut short is completed by the next. */
final class SampleProject {
    private SampleProject() {}

    /** Opens it, after making it if need be. Not for the JavaFX thread. */
    static Project open(Path folder, Progress progress) throws IOException {
        Project project = Project.existsAt(folder) ? Project.open(folder) : Project.create(folder, "Sample");
        try {
            List<Run> runs = project.manifest().runs();
            if (runs.stream().allMatch(AddSample::made) && !project.isReadOnly()) {
                for (Sample sample : Sample.values()) {
                    if (runs.stream().noneMatch(run -> run.name().equals(sample.title()))) {
                        project.perform(new AddSample(sample), Workers.available(), progress);
                    }
                }
            }
            return project;
        } catch (IOException | RuntimeException failure) {
            project.close();
            throw failure;
        }
    }

    /** Queues those of the two main aligners that a sample corpus lacks. */
    static List<Running<?>> train(Session session) {
        Manifest manifest = session.project().manifest();
        List<Running<?>> queued = new ArrayList<>();
        for (Run corpus : manifest.corpora()) {
            for (Aligner aligner : Aligners.compared()) {
                boolean trained = manifest.runs().stream()
                        .anyMatch(run -> run.corpus().equals(corpus.id())
                                && TrainAligner.alignerOf(run).equals(Optional.of(aligner.name())));
                if (AddSample.made(corpus) && !trained && !session.project().isReadOnly()) {
                    TrainAligner training = new TrainAligner(corpus.id(), aligner.title(), Training.of(aligner.name()));
                    queued.add(session.queue(
                            training.title() + " on " + corpus.name(), training, Workers.available(), run -> {}));
                }
            }
        }
        return queued;
    }
}
