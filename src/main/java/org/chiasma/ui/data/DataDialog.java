package org.chiasma.ui.data;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.internal.data.DataFolder;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** The list of sets beside the one that is chosen, with the button that gets or opens it. */
final class DataDialog {
    private static final ButtonType GET = new ButtonType("Get", ButtonBar.ButtonData.OK_DONE);
    private static final int ROW = 46;

    private final DataShelf shelf;
    private final ListView<DataFolder> list;
    private final SetPane pane;
    private final Dialog<ButtonType> dialog;
    private final Button proceed;
    private DataFolder chosen;

    /** Shows the dialog; {@code closed} is told which set was chosen last. */
    DataDialog(Window owner, DataShelf shelf, DataFolder first, Consumer<DataFolder> closed) {
        this.shelf = shelf;
        this.chosen = first;
        pane = new SetPane(shelf);
        list = new ListView<>(FXCollections.observableArrayList(shelf.folders()));
        list.setId("data-sets");
        list.setAccessibleText("Public data sets");
        list.setCellFactory(view -> new SetCell());
        list.setFixedCellSize(ROW);
        list.setMinWidth(290);
        list.setPrefWidth(290);
        list.getSelectionModel().select(first);
        ScrollPane details = Panes.growing(Panes.scrolling(pane));
        details.setFitToHeight(true);
        details.setPrefWidth(0);
        HBox content = new HBox(18, list, details);
        content.getStylesheets()
                .add(requireNonNull(DataDialog.class.getResource("/org/chiasma/ui/data.css"))
                        .toExternalForm());
        content.setPrefSize(900, 10 * ROW + 20);
        dialog = Dialogs.of(owner, "Get data", content, GET, ButtonType.CLOSE);
        proceed = Dialogs.onPress(dialog, GET, "get-data", this::proceed);
        ButtonBar.setButtonUniformSize(proceed, false);
        // A list keeps Enter and Escape for editing its cells.
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                proceed.fire();
            } else if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                close();
            }
        });
        Changes.on(this::choose, list.getSelectionModel().selectedItemProperty());
        dialog.setOnHidden(event -> closed.accept(chosen));
        dialog.show();
        Platform.runLater(list::requestFocus);
    }

    DataFolder chosen() {
        return chosen;
    }

    void close() {
        dialog.close();
    }

    /** Shows how things stand now. */
    void refresh() {
        list.refresh();
        choose();
    }

    private void choose() {
        DataFolder selected = list.getSelectionModel().getSelectedItem();
        chosen = selected == null ? chosen : selected;
        pane.show(chosen);
        boolean ready = chosen.isReady();
        boolean parser = chosen.set().makesParser();
        String verb = shelf.failure(chosen).isPresent() ? "Try again" : parser ? "Get and train" : "Get and open";
        proceed.setText(!ready ? verb : parser ? "The parser is ready" : "Open the project");
        proceed.setDisable(shelf.task(chosen).isPresent() || (ready && parser));
    }

    private void proceed() {
        list.requestFocus();
        if (chosen.isReady()) {
            shelf.open(chosen);
        } else {
            shelf.get(chosen);
        }
    }

    private final class SetCell extends ListCell<DataFolder> {
        @Override
        protected void updateItem(@Nullable DataFolder folder, boolean empty) {
            super.updateItem(folder, empty);
            setGraphic(null);
            if (folder != null && !empty) {
                DataSet set = folder.set();
                Label state = state(folder);
                String kind =
                        set.makesParser() ? set.languages().get(0) + " parser" : String.join(", ", set.languages());
                VBox names = new VBox(Labels.styled(set.title()), Labels.styled(kind, "hint", Styles.TEXT_SMALL));
                names.setAlignment(Pos.CENTER_LEFT);
                setGraphic(Panes.row(Panes.growing(names), state));
                setAccessibleText(set.title() + ", " + kind + ", " + state.getText());
            }
        }

        private Label state(DataFolder folder) {
            if (shelf.task(folder).isPresent()) {
                return Labels.rigid("Getting...", Styles.ACCENT);
            }
            if (folder.isReady()) {
                return Labels.rigid("Ready", Styles.SUCCESS);
            }
            return shelf.failure(folder).isPresent()
                    ? Labels.rigid("Failed", Styles.DANGER)
                    : Labels.rigid(folder.set().size(), "hint");
        }
    }
}
