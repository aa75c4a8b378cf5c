package org.chiasma.ui.induction;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.itg.induction.InductionMethod;
import org.chiasma.itg.induction.Round;
import org.chiasma.project.Run;
import org.chiasma.project.induction.InduceGrammar;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;

/** An induction that is under way in the window, with its rounds so far. For the JavaFX thread. */
final class LiveInduction {
    /** The method at work, and its finished rounds. */
    record State(String method, List<Round> rounds, boolean stopping) {}

    private final Session session;
    private final String corpus;
    private final BackgroundTask<Run> task;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(new State("", List.of(), false));
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final Consumer<Optional<Run>> ended;

    /** Queues it; {@code ended} gets its run when that is loaded, or nothing if none was recorded. */
    LiveInduction(Session session, InductionRecipe recipe, Consumer<Optional<Run>> ended) {
        this.session = session;
        this.ended = ended;
        corpus = session.contents().corpusId();
        task = new BackgroundTask<>("Inducing a grammar", progress -> induce(recipe, progress));
        task.setOnCancelled(event -> {
            state.set(new State(state.get().method, state.get().rounds, true));
            if (!claimed.getAndSet(true)) {
                ended.accept(Optional.empty());
            }
        });
        session.tasks()
                .queue(task, run -> {}, failure -> session.messages().error("Inducing a grammar failed", failure));
    }

    String corpus() {
        return corpus;
    }

    ReadOnlyObjectProperty<State> state() {
        return state;
    }

    ReadOnlyStringProperty message() {
        return task.messageProperty();
    }

    void stop() {
        task.cancel();
    }

    /** A cancelled task reports no outcome, yet this job still saves one; so the job itself says when it has ended. */
    private Run induce(InductionRecipe recipe, Progress progress) throws IOException {
        if (claimed.getAndSet(true)) {
            throw new CancellationException("Cancelled");
        }
        Runnable outcome = () -> ended.accept(Optional.empty());
        try {
            Run run = InduceGrammar.perform(
                    session.project(),
                    corpus,
                    recipe,
                    Workers.available(),
                    (method, round) -> Platform.runLater(() -> add(method, round)),
                    progress);
            outcome = () -> {
                session.openCorpus(session.contents().corpusId());
                session.whenLoaded(() -> ended.accept(Optional.of(run)));
            };
            return run;
        } catch (IOException failure) {
            if (task.isCancelled()) {
                Platform.runLater(() -> session.messages().error("The last round could not be kept", failure));
            }
            throw failure;
        } finally {
            Platform.runLater(outcome);
        }
    }

    private void add(InductionMethod method, Round round) {
        State before = state.get();
        List<Round> rounds = new ArrayList<>(before.method.equals(method.title()) ? before.rounds : List.of());
        rounds.add(round);
        state.set(new State(method.title(), rounds, before.stopping));
    }
}
