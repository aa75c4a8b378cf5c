package org.chiasma.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.Tasks;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The status bar: the oldest task with its progress, the list of all tasks, and whether the project is saved. */
final class TaskBar extends StatusBar {
    private final Tasks tasks;
    private final Label saved = Labels.rigid("", "hint");
    private final Label stage = Labels.styled("");
    private final ProgressBar bar = new ProgressBar(0);
    private final HBox running;
    private final HBox idle = Panes.row();
    private final Button cancel;
    private final Button all;
    private @Nullable PopOver list;

    TaskBar(Tasks tasks) {
        setFocusTraversable(false);
        this.tasks = tasks;
        cancel = Buttons.text(
                "cancel-task",
                "Cancel",
                "Stop this task; the project stays as it was",
                () -> tasks.active().get(0).cancel());
        all = Buttons.labelled("all-tasks", "", Feather.CHEVRON_UP, "All running and waiting tasks", this::showAll);
        all.setContentDisplay(ContentDisplay.RIGHT);
        Stream.of(cancel, all).forEach(button -> button.getStyleClass().addAll(Styles.FLAT, Styles.SMALL));
        bar.setPrefWidth(160);
        stage.setId("task-stage");
        saved.setId("saved");
        setText("");
        running = Panes.row(bar, cancel, stage);
        getLeftItems().addAll(running, idle);
        idle.setMaxHeight(Double.MAX_VALUE);
        getRightItems().add(Panes.row(all, saved));
        tasks.active().addListener((ListChangeListener<BackgroundTask<?>>) change -> follow());
        follow();
    }

    /** Shows whether this project's edits are on disk. */
    void watch(@Nullable Session session) {
        saved.textProperty().unbind();
        saved.setText(session != null && session.project().isReadOnly() ? "Read-only" : "");
        if (session != null && !session.project().isReadOnly()) {
            saved.textProperty().bind(session.goldDesk().saving().map(saving -> switch (saving) {
                case SAVED -> "Saved";
                case SAVING -> "Saving...";
                case FAILED -> "Not saved";
            }));
        }
    }

    /** What stands in the tasks' place while there are none. */
    void whenIdle(List<Node> nodes) {
        idle.getChildren().setAll(nodes);
    }

    private void follow() {
        boolean busy = !tasks.active().isEmpty();
        Stream.of(bar, cancel, all, stage).forEach(node -> node.setVisible(busy));
        running.setManaged(busy);
        Panes.present(idle, !busy);
        bar.progressProperty().unbind();
        stage.textProperty().unbind();
        if (busy) {
            BackgroundTask<?> first = tasks.active().get(0);
            bar.progressProperty().bind(first.progressProperty());
            stage.textProperty()
                    .bind(first.messageProperty()
                            .map(message -> first.getTitle() + (message.isEmpty() ? "" : ":  " + message)));
            all.setText(Wording.count(tasks.active().size(), "task"));
        } else if (list != null) {
            list.hide();
        }
    }

    private void showAll() {
        if (list == null) {
            list = Dialogs.popOver(new StackPane(new TaskList(tasks)), PopOver.ArrowLocation.BOTTOM_RIGHT);
        }
        list.show(all);
    }
}
