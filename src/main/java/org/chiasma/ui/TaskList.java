package org.chiasma.ui;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Tasks;
import org.jspecify.annotations.Nullable;

/** Every task with its progress. Unlike in ControlsFX's list, one that is still waiting can be cancelled too. */
final class TaskList extends ListView<BackgroundTask<?>> {
    TaskList(Tasks tasks) {
        super(tasks.active());
        setId("task-list");
        setAccessibleText("Running and waiting tasks");
        setPrefSize(440, 260);
        setFixedCellSize(64);
        setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable BackgroundTask<?> task, boolean empty) {
                super.updateItem(task, empty);
                setGraphic(task == null ? null : row(task));
            }
        });
    }

    private static Node row(BackgroundTask<?> task) {
        ProgressBar bar = new ProgressBar();
        bar.getStyleClass().add(Styles.SMALL);
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.progressProperty().bind(task.progressProperty());
        Label stage = Labels.styled("", "hint");
        stage.textProperty().bind(task.messageProperty());
        HBox row = Panes.row(
                Panes.growing(new VBox(3, Labels.styled(task.getTitle(), Styles.TEXT_BOLD), bar, stage)),
                Buttons.text("cancel-listed", "Cancel", "Stop this task; the project stays as it was", task::cancel));
        row.setFillHeight(false);
        row.setPrefWidth(400);
        return row;
    }
}
