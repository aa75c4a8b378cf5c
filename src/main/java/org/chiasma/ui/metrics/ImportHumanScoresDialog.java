package org.chiasma.ui.metrics;

import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.evaluation.ImportHumanScores;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** Imports human scores for the open corpus' translations, after showing which systems they were matched with. */
final class ImportHumanScoresDialog {
    private final Session session;
    private final String corpus;
    private final PathField file = PathField.file("human-file", "A table of scores, or a folder with WMT's files");
    private final TextField column =
            Buttons.describe(new TextField(), "human-column", "The header of the scores to use");
    private final TextField encoding = PathField.encodingField();
    private final ImportPreview preview = new ImportPreview();

    private ImportHumanScoresDialog(Session session) {
        this.session = session;
        this.corpus = session.contents().corpusId();
    }

    static void show(Window owner, Session session, Runnable imported) {
        new ImportHumanScoresDialog(session).open(owner, imported);
    }

    private void open(Window owner, Runnable imported) {
        column.setPromptText("The likeliest; in WMT's files, the z-score");
        GridPane form = Panes.form();
        Panes.field(form, "File", file);
        Panes.field(form, "Column", column);
        Panes.field(form, "Encoding", encoding);
        VBox content = new VBox(12, form, preview.node);
        content.setPrefWidth(660);
        Changes.on(this::check, file.text(), column.textProperty(), encoding.textProperty());
        preview.open(
                owner,
                "Import human scores for " + session.contents().corpusName(),
                content,
                () -> session.start(
                        operation().orElseThrow(),
                        run -> imported.run(),
                        failure -> session.messages().error("The human scores were not imported", failure)));
        Platform.runLater(file::requestFocus);
    }

    private Optional<ImportHumanScores> operation() {
        return file.path()
                .map(path -> new ImportHumanScores(
                        corpus,
                        path.toString(),
                        column.getText().strip(),
                        encoding.getText().strip()));
    }

    private void check() {
        operation()
                .ifPresentOrElse(
                        operation -> preview.check(progress -> operation.preview(session.project(), progress)),
                        () -> preview.hint(
                                "A CSV or TSV table with the columns system and score, or system, line and score, where lines"
                                        + " count from 1. Higher is better. A system is found by its name here or by its file's name."));
    }
}
