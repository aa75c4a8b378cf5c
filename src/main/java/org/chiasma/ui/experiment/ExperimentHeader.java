package org.chiasma.ui.experiment;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.Experiment;
import org.chiasma.project.experiment.ExperimentState;
import org.chiasma.project.experiment.Preset;
import org.chiasma.project.training.TrainSystem;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Session;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** An experiment's name and data, how far it has come, and the button that pauses or resumes it. */
final class ExperimentHeader extends VBox {
    private final Session session;
    private final ExperimentQueue queue;
    private final Label title = Labels.wrapped("", Styles.TITLE_4);
    private final Label about = Labels.hint("");
    private final Label status = Labels.styled("", "hint");
    private final ProgressBar bar = new ProgressBar(0);
    private final HBox progress = Panes.row(bar, status);
    private final Button action = new Button();

    ExperimentHeader(Session session, ExperimentQueue queue) {
        this.session = session;
        this.queue = queue;
        status.setId("experiment-status");
        bar.setMinWidth(160);
        action.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(Panes.row(Panes.growing(new VBox(2, title, about)), action), progress);
        getStyleClass().add("experiment-header");
    }

    /** Shows the name of any run. */
    void show(Run run) {
        title.setText(run.name());
        about.setText(
                (TrainSystem.trainedOn(run, run.corpus()) ? "Trained on " : "Added to ") + name(run.corpus()) + ".");
        status.textProperty().unbind();
        bar.progressProperty().unbind();
        Panes.present(action, false);
        Panes.present(progress, false);
    }

    void show(ExperimentState state) {
        Run run = state.run();
        Experiment.Data data = state.experiment().data();
        show(run);
        about.setText(Preset.like(state.experiment().design())
                        .map(preset -> preset.question() + "\n")
                        .orElse("")
                + "Trained on " + name(data.corpus()) + ", tuned on "
                + (data.dev().isEmpty() ? "held-out pairs" : name(data.dev()))
                + ", and tested on " + (data.test().equals(data.corpus()) ? "other held-out pairs" : name(data.test()))
                + ".");
        if (state.next().isEmpty()) {
            return;
        }
        boolean queued = queue.queued().get().contains(run);
        String done = state.finished() + " of " + Wording.count(state.trials().size(), "system") + " finished  ·  ";
        Panes.present(progress, true);
        bar.setProgress(state.fraction(0));
        status.setText(done + (queued ? "Waiting for an earlier experiment" : "Paused"));
        queue.step()
                .get()
                .filter(step -> step.experiment().equals(run))
                .map(ExperimentQueue.Step::task)
                .ifPresent(task -> follow(task, state, done));
        Buttons.describe(
                action,
                queued ? "pause-experiment" : "resume-experiment",
                queued ? "Stop for now; all finished steps are kept" : "Go on where it stopped");
        action.setText(queued ? "Pause" : "Resume");
        action.setGraphic(new FontIcon(queued ? Feather.PAUSE : Feather.PLAY));
        action.setOnAction(queued ? event -> queue.pause(run) : event -> queue.resume(run));
        action.setDisable(session.project().isReadOnly());
        Panes.present(action, true);
    }

    private void follow(Running<Run> task, ExperimentState state, String done) {
        status.textProperty()
                .bind(task.messageProperty()
                        .map(stage -> done + task.getTitle() + (stage.isEmpty() ? "" : ":  " + stage)));
        bar.progressProperty()
                .bind(task.progressProperty().map(fraction -> state.fraction(Math.max(0, fraction.doubleValue()))));
    }

    private String name(String corpus) {
        return session.project().manifest().run(corpus).map(Run::name).orElse(corpus);
    }
}
