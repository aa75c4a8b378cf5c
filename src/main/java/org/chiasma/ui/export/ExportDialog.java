package org.chiasma.ui.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;

/** Saves or copies a figure, or saves a range of pairs, with a preview of the result. */
public final class ExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType COPY = new ButtonType("Copy", ButtonBar.ButtonData.LEFT);

    private final Session session;
    private final Remembered remembered;
    private final ExportForm form;
    private final ExportPreview preview = new ExportPreview();
    private final OutputFile<ExportFormat> file;
    private final BooleanProperty several = new SimpleBooleanProperty();
    private final Label numbering = Labels.hint("Each file gets its pair's number at the end of its name.");
    private final Dialog<ButtonType> dialog;

    /** The last that the form could make; the buttons are off while it cannot. */
    private ExportRequest request;

    private ExportDialog(Window owner, Session session, Exportable figure) {
        this.session = session;
        remembered = Remembered.of(owner, session);
        request = ExportRequest.single(figure, remembered.format, remembered.settings);
        form = new ExportForm(figure, remembered, session.settings().mirror().get());
        file = new OutputFile<>(
                "export-file",
                remembered.folder,
                form.format(),
                List.of(ExportFormat.values()),
                ExportFormat::extension);
        dialog = Dialogs.of(owner, "Export figure", content(), COPY, EXPORT, ButtonType.CANCEL);
        Dialogs.onPress(dialog, EXPORT, "export-figure", this::export)
                .disableProperty()
                .bind(preview.refused());
        Button copy = Dialogs.onPress(dialog, COPY, "export-copy", this::copy);
        copy.setTooltip(Labels.tooltip("Copy the source of SVG or TikZ, or a picture for PNG and PDF"));
        copy.disableProperty().bind(preview.refused().or(several));
        dialog.setOnHidden(event -> {
            preview.stop();
            file.stop();
        });
        form.onChange(this::update);
    }

    /** Opens the dialog over a window, with the settings last used there. */
    public static void show(Window owner, Session session, Exportable exportable) {
        new ExportDialog(owner, session, exportable).dialog.show();
    }

    private VBox content() {
        VBox choices = new VBox(10, form.node(), numbering);
        choices.setMinWidth(310);
        choices.setPrefWidth(310);
        HBox top = new HBox(20, Panes.growing(preview.node()), choices);
        GridPane bottom = Panes.form();
        Panes.field(bottom, "File", file.node());
        return new VBox(10, Panes.growing(top), bottom);
    }

    private void update() {
        try {
            request = form.request(request.settings());
        } catch (IllegalArgumentException unusable) {
            preview.refuse(String.valueOf(unusable.getMessage()));
            return;
        }
        remembered.format = request.format();
        remembered.settings = request.settings();
        remembered.onePdf = form.onePdf();
        several.set(request.scope() != ExportRequest.Scope.SINGLE);
        numbering.setVisible(request.scope() == ExportRequest.Scope.FILE_EACH);
        file.suggest(request.stem());
        preview.show(request);
    }

    private void copy() {
        dialog.close();
        FigureClipboard.copy(session, request);
    }

    private void export() {
        ExportRequest wanted = request;
        file.whenAgreed(wanted::targets, path -> write(wanted, path));
    }

    private void write(ExportRequest wanted, Path path) {
        remembered.folder = requireNonNull(path.getParent());
        dialog.close();
        session.tasks()
                .start(
                        new BackgroundTask<>(
                                "Exporting " + path.getFileName(), progress -> wanted.write(path, progress)),
                        report -> {
                            session.messages().toast(report.summary());
                            session.messages().notice("export", String.join("\n", report.warnings()));
                        },
                        failure -> session.messages().error("The figure was not exported", failure));
    }
}
