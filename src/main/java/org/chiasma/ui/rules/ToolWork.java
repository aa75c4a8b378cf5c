package org.chiasma.ui.rules;

import java.util.function.Consumer;
import org.chiasma.task.Job;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The one background task of a tool. A new one replaces it; if it fails or the user cancels it, the tool gives up. */
final class ToolWork {
    private final Session session;
    private final Runnable giveUp;
    private @Nullable BackgroundTask<?> current;

    ToolWork(Session session, Runnable giveUp) {
        this.session = session;
        this.giveUp = giveUp;
    }

    <T> void start(String title, Job<T> job, Consumer<T> done) {
        cancel();
        BackgroundTask<T> task = new BackgroundTask<>(title, job);
        current = task;
        task.setOnCancelled(event -> ifCurrent(task, giveUp));
        session.tasks()
                .start(
                        task,
                        result -> ifCurrent(task, () -> done.accept(result)),
                        failure -> ifCurrent(task, () -> {
                            giveUp.run();
                            session.messages().error(title + " failed", failure);
                        }));
    }

    void cancel() {
        BackgroundTask<?> old = current;
        current = null;
        if (old != null) {
            old.cancel();
        }
    }

    private void ifCurrent(BackgroundTask<?> task, Runnable action) {
        if (task.equals(current)) {
            action.run();
        }
    }
}
