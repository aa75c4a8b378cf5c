package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javafx.scene.Node;
import org.chiasma.project.Project;
import org.chiasma.project.experiment.Experiment;
import org.chiasma.project.experiment.Experiments;
import org.chiasma.project.experiment.Toy;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.task.Progress;
import org.chiasma.ui.state.ViewId;
import org.junit.jupiter.api.Test;

class ExperimentsViewTest extends WindowTest {
    @Test
    void anExperimentIsPlannedRunAndLeadsToItsSentencesAndItsTuning() throws IOException {
        Toy.project(home.resolve("toy")).close();
        open(home.resolve("toy"));
        click("#view-experiments");
        click("#new-experiment");
        untilShown(".dialog-pane", "translate better than GIZA-style links?");
        click("#aligner-giza");
        assertThat(text(".dialog-pane")).doesNotContain("GIZA-style links?");
        choose("#preset", "Your own choices");
        click("#aligner-itg");
        assertThat(text("#summary")).contains("No aligner is chosen");
        click("#aligner-ibm1");
        fill("#limits", "0, 6");
        fill("#rounds", 2);
        assertThat(text("#summary")).startsWith("2 systems");
        click("#start-experiment");
        untilShown("#trials", "Limit 6");

        click("#tuning");
        untilShown("#tuning-frontier", "BLEU against RIBES");
        click("#adopt-round");
        untilShown("#experiments", ", round ");
        click("#results");
        click("#trials-1-3");
        until(() -> session().selection().view().get() == ViewId.METRICS);
        untilShown(".root", "Limit 6 (Experiment) against Limit 0 (Experiment)");

        click(".derivation");
        untilShown("#decode-system", "Limit 6 (Experiment)");
        untilShown(".sentence-bar", "A test pair");
        click("#back");
        untilShown("#evidence-title", "Limit 6 (Experiment) against");
    }

    @Test
    void aQueuedExperimentGoesOnWhenItsProjectOpensAndAPausedOneWaits() throws IOException {
        try (Project project = Toy.project(home.resolve("toy"))) {
            Experiments experiments = new Experiments(project);
            Experiment.Data data = Experiment.Data.heldOut("corpus-1");
            experiments.plan("Queued", Toy.LIMITS, data, Progress.silent());
            experiments.setQueued(
                    experiments.plan("Paused", Toy.LIMITS.withLimits(List.of(6)), data, Progress.silent()), false);
        }
        open(home.resolve("toy"));
        until(() -> ProjectSystems.runs(session().contents().manifest()).size() == 2
                && new Experiments(session().project()).queued().isEmpty());
        click("#view-experiments");
        untilShown("#experiment-status", "0 of 1 system finished  ·  Paused");
        Node button = lookup("#resume-experiment").query();
        CountDownLatch held = holdTheQueue();
        click("#resume-experiment");
        interact(window::quit);
        untilShown(".dialog-pane", "An experiment goes on when the project is opened again");
        clickOn(from(lookup(".dialog-pane").<Node>query()).lookup("Cancel").<Node>query());
        held.countDown();
        untilShown("#trials", "Phrase-based");
        assertThat(button.getScene())
                .as("One button pauses and resumes, so it keeps the focus")
                .isNotNull();
    }
}
