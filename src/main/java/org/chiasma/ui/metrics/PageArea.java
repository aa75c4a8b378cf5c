package org.chiasma.ui.metrics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.chiasma.project.Failure;
import org.chiasma.task.Job;
import org.chiasma.task.Progress;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.View;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The part of the view that shows a page. It works pages out in the background, and keeps the latest. */
public final class PageArea extends StackPane {
    private static final int KEPT = 16;
    private static final double SMALLEST_STEP = 0.01;

    /** Everything on which a page depends, and what was made for it. */
    private final Map<Object, Node> kept = new LinkedHashMap<>();

    private final BorderPane holder = new BorderPane();
    private final ProgressBar bar = new ProgressBar(0);
    private final Label stage = Labels.styled("", "hint");
    private final VBox working = new VBox(8, stage, bar);
    private final Latest latest = new Latest(this::fail);
    private @Nullable Object wanted;

    public PageArea() {
        working.setId("working");
        working.getStyleClass().add("working");
        working.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        working.setVisible(false);
        bar.setPrefWidth(220);
        holder.mouseTransparentProperty().bind(working.visibleProperty());
        holder.opacityProperty()
                .bind(Bindings.when(working.visibleProperty()).then(0.3).otherwise(1));
        getChildren().addAll(holder, working);
        setMinSize(0, 0);
    }

    /** Shows a node at once. */
    public void show(Node node) {
        stop();
        holder.setCenter(node);
    }

    /** Shows the page for a key: the one that is kept, or else what {@code present} makes of the job's result. */
    public <T> void show(Object key, Job<T> job, Function<T, Node> present) {
        Node known = kept.get(key);
        if (known != null) {
            show(known);
        } else if (!key.equals(wanted)) {
            work(job, result -> {
                Node node = present.apply(result);
                if (kept.size() >= KEPT) {
                    kept.remove(kept.keySet().iterator().next());
                }
                kept.put(key, node);
                holder.setCenter(node);
            });
            wanted = key;
        }
    }

    /** Dims the page while a job runs. */
    public <T> void work(Job<T> job, Consumer<T> done) {
        wanted = null;
        stage.setText("Working...");
        bar.setProgress(0);
        working.setVisible(true);
        latest.compute(progress -> job.run(Progress.of(new Reporter(progress))), result -> {
            stop();
            done.accept(result);
        });
    }

    public void stop() {
        latest.cancel();
        wanted = null;
        working.setVisible(false);
    }

    /** Lets go of the pages of data that is gone. */
    public void forget() {
        kept.clear();
    }

    /** The figure of the page on show, if it has one. */
    public Optional<Exportable> exportable() {
        return holder.getCenter() instanceof View page ? page.exportable() : Optional.empty();
    }

    private void fail(Throwable failure) {
        show(new EmptyState(
                Feather.ALERT_TRIANGLE,
                "This page could not be worked out",
                Failure.of(failure).diagnostic().message()));
    }

    /** Moves the bar, and passes on a cancel by the exception that {@link Latest} expects. */
    private final class Reporter implements Progress.Listener {
        private final Progress request;
        private double shown;

        Reporter(Progress request) {
            this.request = request;
        }

        @Override
        public synchronized void progressed(String name, double fraction) {
            if (fraction >= shown + SMALLEST_STEP) {
                shown = fraction;
                Platform.runLater(() -> {
                    bar.setProgress(fraction);
                    stage.setText(name.isEmpty() ? "Working..." : name + "...");
                });
            }
        }

        @Override
        public boolean cancelled() {
            request.checkCancelled();
            return false;
        }
    }
}
