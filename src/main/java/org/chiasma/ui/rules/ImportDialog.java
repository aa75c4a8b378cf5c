package org.chiasma.ui.rules;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Failure;
import org.chiasma.project.rules.ImportRules;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.Spelling;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.Session;

/** Asks for a table file to copy into the project. If that fails, it comes back as it was, with the reason. */
final class ImportDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private ImportDialog() {}

    /** Tells {@code added} the new table's id. */
    static void show(Window owner, Session session, Consumer<String> added) {
        PathField file = PathField.file("table-file", "A phrase table, grammar or word lexicon");
        PathField reordering = PathField.file("reordering-file", "Its reordering table, if it has one");
        ComboBox<Optional<RuleFormat>> format = Buttons.choice(
                "table-format",
                "The file's format",
                Stream.concat(
                                Stream.of(Optional.<RuleFormat>empty()),
                                Stream.of(RuleFormat.values()).map(Optional::of))
                        .toList(),
                choice -> choice.map(RuleFormat::title).orElse("Detect"));
        CheckBox unescape = Buttons.describe(
                new CheckBox("Undo Moses' escapes, such as \"&apos;\" for an apostrophe"),
                "table-unescape",
                "For a table that Moses' tools or Chiasma escaped, if the corpus is not escaped");
        GridPane form = Panes.form();
        Panes.field(form, "Table", file);
        Panes.field(form, "Reordering", reordering);
        Panes.field(form, "Format", Panes.growing(format));
        TextField encoding = PathField.encodingField();
        Panes.field(form, "Encoding", Panes.growing(encoding));
        Panes.field(form, "", unescape);
        Label problem = Labels.wrapped("", Styles.DANGER);
        problem.setId("problem");
        VBox content = new VBox(8, form, problem);
        content.setPrefWidth(560);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Import a table", content, IMPORT, ButtonType.CANCEL);
        Dialogs.onPress(
                        dialog,
                        IMPORT,
                        "import-table",
                        () -> file.path().ifPresent(path -> {
                            dialog.close();
                            ImportRules operation = new ImportRules(
                                    session.contents().corpusId(),
                                    String.valueOf(path.getFileName()).replaceFirst("\\.gz$", ""),
                                    path.toString(),
                                    format.getValue().map(RuleFormat::id).orElse(""),
                                    unescape.isSelected() ? Spelling.ESCAPED : Spelling.VERBATIM,
                                    reordering.path().map(Path::toString).orElse(""),
                                    encoding.getText().strip());
                            session.start(operation, ExtractDialog.announcing(session, added), failure -> {
                                problem.setText(Failure.of(failure).diagnostic().message());
                                dialog.show();
                                dialog.getDialogPane().getScene().getWindow().sizeToScene();
                            });
                        }))
                .disableProperty()
                .bind(file.text().isEmpty());
        dialog.show();
        Platform.runLater(file::requestFocus);
    }
}
