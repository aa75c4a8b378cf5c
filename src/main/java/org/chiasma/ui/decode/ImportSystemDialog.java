package org.chiasma.ui.decode;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Failure;
import org.chiasma.project.Run;
import org.chiasma.project.training.ImportSystem;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Session;

/** Asks for a moses.ini, and copies its system into the project. */
public final class ImportSystemDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private ImportSystemDialog() {}

    public static void show(Window owner, Session session, Consumer<Run> done) {
        PathField file = PathField.file("system-file", "A moses.ini, or a folder that chiasma train wrote");
        TextField name = Buttons.describe(new TextField(), "system-name", "What the system is called in this project");
        name.setPromptText("The name of its folder");
        Label problem = Labels.wrapped("", Styles.DANGER);
        problem.setId("problem");
        GridPane form = Panes.form();
        Panes.field(form, "System", file);
        Panes.field(form, "Name", name);
        VBox content = new VBox(
                12,
                Labels.hint(
                        "Its tables and its ARPA language model are copied into the project. Phrase-based and Hiero systems with one factor are supported; any other feature is named."),
                form,
                problem);
        content.setPrefWidth(600);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Import a Moses system", content, IMPORT, ButtonType.CANCEL);
        BooleanProperty working = new SimpleBooleanProperty();
        Button start = Dialogs.onPress(
                dialog,
                IMPORT,
                "import-system",
                () -> file.path().ifPresent(path -> {
                    Path folder = Files.isDirectory(path) ? path : Objects.requireNonNullElse(path.getParent(), path);
                    String title = name.getText().isBlank()
                            ? String.valueOf(folder.getFileName())
                            : name.getText().strip();
                    problem.setText("");
                    Running<Run> task = session.start(
                            new ImportSystem(session.contents().corpusId(), title, path.toString()),
                            run -> {
                                dialog.close();
                                done.accept(run);
                            },
                            failure -> {
                                problem.setText(Failure.of(failure).diagnostic().message());
                                dialog.getDialogPane().getScene().getWindow().sizeToScene();
                            });
                    working.bind(task.runningProperty());
                    dialog.setOnHidden(event -> task.cancel());
                }));
        start.disableProperty().bind(working.or(file.text().isEmpty()));
        dialog.show();
        Platform.runLater(file::requestFocus);
    }
}
