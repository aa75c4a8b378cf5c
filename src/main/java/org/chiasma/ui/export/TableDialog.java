package org.chiasma.ui.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.table.Table;
import org.chiasma.figure.table.TableFormat;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** Saves or copies a table as CSV or LaTeX, with a preview of its source. */
public final class TableDialog {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType COPY = new ButtonType("Copy", ButtonBar.ButtonData.LEFT);

    /** A text area is slow with more. */
    private static final int ROWS_SHOWN = 100;

    private final Session session;
    private final Table table;
    private final Remembered remembered;
    private final ObjectProperty<TableFormat> format;
    private final TextArea preview = new TextArea();
    private final OutputFile<TableFormat> file;
    private final Dialog<ButtonType> dialog;

    private TableDialog(Window owner, Session session, String name, Table table) {
        this.session = session;
        this.table = table;
        remembered = Remembered.of(owner, session);
        format = new SimpleObjectProperty<>(remembered.tableFormat);
        file = new OutputFile<>(
                "table-file", remembered.folder, format, List.of(TableFormat.values()), TableFormat::extension);
        file.suggest(name);
        dialog = Dialogs.of(owner, "Export table", content(), COPY, SAVE, ButtonType.CANCEL);
        Dialogs.onPress(dialog, SAVE, "table-save", () -> file.whenAgreed(List::of, this::write));
        Dialogs.onPress(dialog, COPY, "table-copy", this::copy);
        dialog.setOnHidden(event -> file.stop());
        Changes.on(this::update, format);
    }

    /** Opens the dialog over a window; {@code name} is the stem of the file name that it suggests. */
    public static void show(Window owner, Session session, String name, Table table) {
        new TableDialog(owner, session, name, table).dialog.show();
    }

    private VBox content() {
        preview.setId("table-preview");
        preview.setAccessibleText("Preview of the export");
        preview.setEditable(false);
        preview.setPrefSize(720, 320);
        int rows = table.rows().size();
        Label count = Labels.rigid(
                (rows > ROWS_SHOWN ? "The first " + ROWS_SHOWN + " of " : "") + Wording.count(rows, "row"), "hint");
        HBox formats = Buttons.segments(
                format,
                List.of(TableFormat.values()),
                TableFormat::title,
                choice -> choice == TableFormat.CSV ? "For spreadsheets" : "A tabular with the rules of booktabs");
        GridPane form = Panes.form();
        Panes.field(form, "Format", Panes.row(formats, Panes.spring(), count));
        Panes.field(form, "File", file.node());
        return new VBox(12, Panes.growing(preview), form);
    }

    private void update() {
        remembered.tableFormat = format.get();
        Table start = new Table(
                table.header(), table.rows().stream().limit(ROWS_SHOWN).toList());
        preview.setText(format.get().source(start));
    }

    private void copy() {
        TableFormat chosen = format.get();
        dialog.close();
        session.tasks()
                .start(
                        new BackgroundTask<>("Copying the table", progress -> chosen.source(table)),
                        source -> {
                            ClipboardContent content = new ClipboardContent();
                            content.putString(source);
                            FigureClipboard.put(session, content, "the table as " + chosen.title());
                        },
                        failure -> session.messages().error("The table was not copied", failure));
    }

    private void write(Path path) {
        TableFormat chosen = format.get();
        remembered.folder = requireNonNull(path.getParent());
        dialog.close();
        BackgroundTask<Path> task = new BackgroundTask<>("Writing " + path.getFileName(), progress -> {
            chosen.write(table, path);
            return path;
        });
        session.tasks()
                .start(
                        task,
                        written -> session.messages().toast("Wrote " + written),
                        failure -> session.messages().error("The table was not exported", failure));
    }
}
