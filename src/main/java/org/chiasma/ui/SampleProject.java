package org.chiasma.ui;

import java.io.IOException;
import java.nio.file.Path;
import org.chiasma.align.Aligner;
import org.chiasma.project.LayerEntry;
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
import org.chiasma.ui.state.Session;

/** The project of sample corpora that a first start opens. */
final class SampleProject {
    private SampleProject() {}

    /** Opens it, after making it if need be. Not for the JavaFX thread. */
    static Project open(Path folder, Progress progress) throws IOException {
        Project project = Project.existsAt(folder) ? Project.open(folder) : Project.create(folder, "Sample");
        try {
            if (project.manifest().runs().isEmpty() && !project.isReadOnly()) {
                for (Sample sample : Sample.values()) {
                    project.perform(new AddSample(sample), Workers.available(), progress);
                }
            }
            return project;
        } catch (IOException | RuntimeException failure) {
            project.close();
            throw failure;
        }
    }

    /** Queues both aligners for each sample corpus that no aligner has been trained on. */
    static void train(Session session) {
        Manifest manifest = session.project().manifest();
        for (Run corpus : manifest.corpora()) {
            boolean trained =
                    manifest.layers(corpus.id()).stream().anyMatch(layer -> layer.kind() == LayerEntry.Kind.TRAINED);
            if (AddSample.made(corpus) && !trained && !session.project().isReadOnly()) {
                for (Aligner aligner : Aligners.compared()) {
                    session.queue(
                            new TrainAligner(corpus.id(), aligner.title(), Training.of(aligner.name())),
                            Workers.available(),
                            run -> {});
                }
            }
        }
    }
}
