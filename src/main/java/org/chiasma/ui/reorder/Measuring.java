package org.chiasma.ui.reorder;

import java.util.Optional;
import org.chiasma.task.Job;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** A measurement of the whole corpus, run as a task in the status bar. Asking for another cancels it. */
final class Measuring<K, T> {
    private final Session session;
    private final String title;
    private final Runnable changed;
    private @Nullable BackgroundTask<T> task;
    private @Nullable K key;
    private @Nullable T result;

    /** Runs {@code changed} when a measurement has ended in any way. */
    Measuring(Session session, String title, Runnable changed) {
        this.session = session;
        this.title = title;
        this.changed = changed;
    }

    /** The result for {@code wanted}, if it is there; the job is started unless it has been for that key. */
    Optional<T> of(K wanted, Job<T> job) {
        if (!wanted.equals(key)) {
            forget();
            key = wanted;
            BackgroundTask<T> started = new BackgroundTask<>(title, job);
            task = started;
            started.setOnCancelled(event -> end(started, null));
            session.tasks().start(started, value -> end(started, value), failure -> {
                session.messages().error(title + " failed", failure);
                end(started, null);
            });
        }
        return Optional.ofNullable(result);
    }

    boolean isRunning() {
        return task != null;
    }

    /** Cancels what is under way, and keeps a result. */
    void stop() {
        if (isRunning()) {
            forget();
        }
    }

    void forget() {
        BackgroundTask<T> running = task;
        task = null;
        key = null;
        result = null;
        if (running != null) {
            running.cancel();
        }
    }

    private void end(BackgroundTask<T> ended, @Nullable T value) {
        if (ended.equals(task)) {
            task = null;
            result = value;
            changed.run();
        }
    }
}
