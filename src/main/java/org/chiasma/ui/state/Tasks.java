package org.chiasma.ui.state;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.WorkerStateEvent;

/** The window's background tasks. Those that use every processor wait their turn; the others start at once. */
public final class Tasks {
    private final ExecutorService queue = Executors.newSingleThreadExecutor(Tasks::daemon);
    private final ObservableList<BackgroundTask<?>> active = FXCollections.observableArrayList();

    /** The tasks that run or wait, oldest first. */
    public ObservableList<BackgroundTask<?>> active() {
        return active;
    }

    /** Runs a task after those queued before it. */
    public <T> void queue(BackgroundTask<T> task, Consumer<T> done, Consumer<Throwable> failed) {
        watch(task, done, failed);
        queue.execute(task);
    }

    public <T> void start(BackgroundTask<T> task, Consumer<T> done, Consumer<Throwable> failed) {
        watch(task, done, failed);
        daemon(task).start();
    }

    public void cancelAll() {
        List.copyOf(active).forEach(BackgroundTask::cancel);
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "chiasma-task");
        thread.setDaemon(true);
        return thread;
    }

    private <T> void watch(BackgroundTask<T> task, Consumer<T> done, Consumer<Throwable> failed) {
        active.add(task);
        task.addEventHandler(WorkerStateEvent.ANY, event -> {
            if (event.getEventType() == WorkerStateEvent.WORKER_STATE_CANCELLED) {
                active.remove(task);
            } else if (event.getEventType() == WorkerStateEvent.WORKER_STATE_SUCCEEDED) {
                active.remove(task);
                done.accept(task.getValue());
            } else if (event.getEventType() == WorkerStateEvent.WORKER_STATE_FAILED) {
                active.remove(task);
                failed.accept(task.getException());
            }
        });
    }
}
