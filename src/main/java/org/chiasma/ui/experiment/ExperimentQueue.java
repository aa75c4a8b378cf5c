package org.chiasma.ui.experiment;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.concurrent.Worker;
import org.chiasma.project.Operation;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.ExperimentState;
import org.chiasma.project.experiment.Experiments;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Session;

/**
 * Works through the project's queued experiments, oldest first and one operation at a time, so that other tasks get
 * their turn in between. It starts by itself, which is how an experiment survives a restart.
 */
final class ExperimentQueue {
    /** The operation under way, and the experiment that it is for. */
    record Step(Run experiment, Running<Run> task) {}

    private final Session session;
    private final Experiments experiments;
    private final ObjectProperty<Optional<Step>> step = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Run>> queued = new SimpleObjectProperty<>(List.of());

    /** Passed over until the user resumes. Each has shown its error. */
    private final Set<Operation> failed = new HashSet<>();

    ExperimentQueue(Session session) {
        this.session = session;
        this.experiments = new Experiments(session.project());
    }

    ReadOnlyObjectProperty<Optional<Step>> step() {
        return step;
    }

    /** The experiments that are running or waiting. */
    ReadOnlyObjectProperty<List<Run>> queued() {
        return queued;
    }

    void resume(Run experiment) {
        failed.clear();
        mark(experiment, true);
        advance();
    }

    /** What has been finished stays, down to the steps of the system that is being trained. */
    void pause(Run experiment) {
        mark(experiment, false);
        step.get()
                .filter(running -> running.experiment().equals(experiment))
                .ifPresent(running -> running.task().cancel());
        advance();
    }

    /** Looks at the queue on disk, and starts its next operation unless one is under way. */
    void advance() {
        if (session.project().isReadOnly() || session.project().isClosed()) {
            return;
        }
        for (Run experiment : experiments.queued()) {
            if (step.get().isEmpty()) {
                start(experiment);
            }
        }
        queued.set(experiments.queued());
    }

    private void start(Run experiment) {
        try {
            ExperimentState progress = experiments.state(experiment);
            Optional<Operation> next = progress.next(failed);
            if (next.isEmpty()) {
                mark(experiment, false);
                session.messages()
                        .toast(experiment.name()
                                + (progress.next().isEmpty() ? " is finished" : " has ended without some systems"));
                return;
            }
            Running<Run> task = session.queue(next.get(), Workers.available(), run -> {});
            step.set(Optional.of(new Step(experiment, task)));
            task.stateProperty().addListener((state, before, now) -> {
                if (now == Worker.State.SUCCEEDED || now == Worker.State.FAILED || now == Worker.State.CANCELLED) {
                    Platform.runLater(() -> end(experiment, next.get(), now));
                }
            });
        } catch (InputException unusable) {
            mark(experiment, false);
            session.messages().error(experiment.name() + " cannot go on", unusable);
        }
    }

    /** Closing the project cancels its tasks too, and by now it is closed; that must leave the experiment queued. */
    private void end(Run experiment, Operation operation, Worker.State outcome) {
        step.set(Optional.empty());
        if (outcome == Worker.State.FAILED) {
            failed.add(operation);
        } else if (outcome == Worker.State.CANCELLED && !session.project().isClosed()) {
            mark(experiment, false);
        }
        advance();
    }

    private void mark(Run experiment, boolean wanted) {
        try {
            experiments.setQueued(experiment, wanted);
        } catch (IOException failure) {
            session.messages().error("The queue could not be changed", failure);
        }
    }
}
