package org.chiasma.ui.state;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.chiasma.task.Job;
import org.chiasma.task.Progress;

/** Computes something for the screen off the JavaFX thread. A new request cancels the one before it. */
public final class Latest {
    private final ExecutorService thread =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Tasks::daemon);
    private final AtomicLong requests = new AtomicLong();
    private final Consumer<Throwable> failed;

    /** Takes what to do, on the JavaFX thread, when the newest request fails. */
    public Latest(Consumer<Throwable> failed) {
        this.failed = failed;
    }

    /** Hands the job's result to {@code done} on the JavaFX thread, unless a newer request has come by then. */
    public <T> void compute(Job<T> job, Consumer<T> done) {
        long request = requests.incrementAndGet();
        Progress progress = Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return requests.get() != request;
            }
        });
        thread.execute(() -> {
            try {
                progress.checkCancelled();
                T result = job.run(progress);
                deliver(request, () -> done.accept(result));
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                deliver(request, () -> failed.accept(failure));
            }
        });
    }

    public void cancel() {
        requests.incrementAndGet();
    }

    private void deliver(long request, Runnable delivery) {
        Platform.runLater(() -> {
            if (requests.get() == request) {
                delivery.run();
            }
        });
    }
}
