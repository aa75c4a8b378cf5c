package org.chiasma.ui.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.internal.report.Chapter;
import org.chiasma.figure.internal.report.HtmlReport;
import org.chiasma.task.Job;
import org.chiasma.text.AtomicFile;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;

/** Saves the metrics dashboard as one HTML file. */
public final class ReportDialog {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.OK_DONE);
    private static final String EXTENSION = ".html";

    private ReportDialog() {}

    /** Opens the dialog over a window. It offers each chapter under its key, and works out those that stay ticked. */
    public static void show(Window owner, Session session, Map<String, Job<Chapter>> chapters) {
        Remembered remembered = Remembered.of(owner, session);
        OutputFile<String> file = new OutputFile<>(
                "report-file",
                remembered.folder,
                new SimpleStringProperty(EXTENSION),
                List.of(EXTENSION),
                Function.identity());
        TextField title = Buttons.describe(
                new TextField(session.contents().corpusName()), "report-title", "The report's heading");
        file.suggest(title.getText() + " report");
        Map<CheckBox, Job<Chapter>> offered = new LinkedHashMap<>();
        chapters.forEach((name, chapter) -> {
            CheckBox box = new CheckBox(name);
            box.setMnemonicParsing(false);
            box.setSelected(true);
            offered.put(box, chapter);
        });
        GridPane form = Panes.form();
        Panes.field(form, "Title", title);
        Panes.field(form, "Contents", new VBox(8, offered.keySet().toArray(Node[]::new)));
        Panes.field(form, "File", file.node());
        VBox content = new VBox(
                14,
                Labels.hint("One file for any browser, with every page as it is set now. A click on a bar, a point or a"
                        + " number shows its sentences, so the file holds your text."),
                form);
        content.setPrefWidth(620);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Export report", content, SAVE, ButtonType.CANCEL);
        Button save = Dialogs.onPress(
                dialog,
                SAVE,
                "report-save",
                () -> file.whenAgreed(List::of, path -> {
                    remembered.folder = requireNonNull(path.getParent());
                    dialog.close();
                    write(
                            session,
                            title.getText(),
                            offered.keySet().stream()
                                    .filter(CheckBox::isSelected)
                                    .map(offered::get)
                                    .toList(),
                            path);
                }));
        offered.keySet()
                .forEach(box -> box.setOnAction(
                        event -> save.setDisable(offered.keySet().stream().noneMatch(CheckBox::isSelected))));
        dialog.setOnHidden(event -> file.stop());
        dialog.show();
    }

    private static void write(Session session, String title, List<Job<Chapter>> chapters, Path path) {
        BackgroundTask<Path> task = new BackgroundTask<>("Writing " + path.getFileName(), progress -> {
            String html = HtmlReport.of(title, chapters, progress);
            AtomicFile.writeText(path, out -> out.write(html));
            return path;
        });
        session.tasks()
                .start(
                        task,
                        written -> session.messages().toast("Wrote " + written),
                        failure -> session.messages().error("The report was not exported", failure));
    }
}
