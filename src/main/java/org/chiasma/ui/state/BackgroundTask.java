package org.chiasma.ui.state;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.concurrent.Task;
import org.chiasma.task.Job;
import org.chiasma.task.Progress;
import org.chiasma.task.TimeLeft;

/** A job as a JavaFX task, with its stage and time left as the message and its training curves as they grow. */
public final class BackgroundTask<T> extends Task<T> implements Running<T> {
    private static final long UPDATE_NANOS = 120_000_000;

    private final Job<T> job;
    private final ObjectProperty<Map<String, List<Double>>> curves = new SimpleObjectProperty<>(Map.of());

    public BackgroundTask(String title, Job<T> job) {
        this.job = job;
        updateTitle(title);
        updateMessage("Waiting");
        updateProgress(0, 1);
    }

    @Override
    public ReadOnlyObjectProperty<Map<String, List<Double>>> curves() {
        return curves;
    }

    /** Never interrupts: that would close a file in the middle of a write. The job asks whether it is cancelled. */
    @Override
    public boolean cancel(boolean mayInterruptIfRunning) {
        return super.cancel(false);
    }

    /** Follows the state, which changes a moment before the future knows that it is done. */
    @Override
    public boolean isDone() {
        return super.isDone()
                || (Platform.isFxApplicationThread() && (getState() == State.SUCCEEDED || getState() == State.FAILED));
    }

    @Override
    protected T call() throws IOException {
        updateMessage("");
        T result = job.run(Progress.of(new Reporter()));
        updateProgress(1, 1);
        updateMessage("Done");
        return result;
    }

    private final class Reporter implements Progress.Listener {
        private final long started = System.nanoTime();
        private long updated = started - UPDATE_NANOS;

        @Override
        public synchronized void progressed(String stage, double fraction) {
            long now = System.nanoTime();
            if (now - updated >= UPDATE_NANOS || fraction >= 1) {
                updated = now;
                String left = TimeLeft.describe((now - started) / 1e9, fraction);
                updateProgress(fraction, 1);
                updateMessage(stage.isEmpty() || left.isEmpty() ? stage + left : stage + "  ·  " + left);
            }
        }

        @Override
        public void plotted(String series, double value) {
            Platform.runLater(() -> {
                Map<String, List<Double>> grown = new LinkedHashMap<>(curves.get());
                grown.merge(
                        series,
                        List.of(value),
                        (old, more) ->
                                Stream.concat(old.stream(), more.stream()).toList());
                curves.set(grown);
            });
        }

        @Override
        public boolean cancelled() {
            return isCancelled();
        }
    }
}
