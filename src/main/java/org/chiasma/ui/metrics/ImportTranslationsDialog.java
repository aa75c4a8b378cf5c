package org.chiasma.ui.metrics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Run;
import org.chiasma.project.evaluation.TranslationImport;
import org.chiasma.project.evaluation.internal.OutputFiles;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** Imports the outputs of any number of systems, for the open corpus or with a test set of their own. */
final class ImportTranslationsDialog {
    private final Session session;
    private final Contents contents;
    private final BooleanProperty fresh = new SimpleBooleanProperty(true);
    private final PathField reference = PathField.file("reference-file", "A sentence a line");
    private final PathField source = PathField.file("source-file", "Optional; it is shown beside the translations");
    private final TextField name =
            Buttons.describe(new TextField(), "test-set-name", "The name under which the test set is listed");
    private final TextField encoding = PathField.encodingField();
    private final ImportPreview preview = new ImportPreview();
    private final OutputList outputs = new OutputList(this::check, preview::fail);

    private ImportTranslationsDialog(Session session) {
        this.session = session;
        this.contents = session.contents();
    }

    /** {@code forCorpus} makes the open corpus the first choice. {@code imported} is run when its translations are there. */
    static void show(Window owner, Session session, boolean forCorpus, Runnable imported) {
        ImportTranslationsDialog dialog = new ImportTranslationsDialog(session);
        dialog.fresh.set(!forCorpus);
        dialog.open(owner, imported);
    }

    private void open(Window owner, Runnable imported) {
        Label corpus = Labels.styled("", "hint");
        HBox choice = Buttons.segments(
                fresh,
                List.of(true, false),
                own -> own ? "New test set" : "This corpus",
                own -> own ? "The reference is a file" : "The reference is the target side of the corpus on show");
        choice.setDisable(contents.corpus().size() == 0);
        GridPane form = Panes.form();
        Panes.field(form, "Test set", Panes.row(choice, corpus));
        Panes.field(form, "Reference", reference);
        Panes.field(form, "Source", source);
        Panes.field(form, "Name", name);
        Panes.field(form, "Encoding", encoding);
        VBox content = new VBox(8, form, Labels.heading("Outputs"), Panes.growing(outputs), preview.node);
        content.setPrefWidth(720);
        Changes.on(
                () -> {
                    Stream.of(reference, source, name).forEach(field -> field.setDisable(!fresh.get()));
                    corpus.setText(
                            fresh.get()
                                    ? ""
                                    : contents.corpusName() + ", "
                                            + Wording.count(contents.corpus().size(), "pair"));
                    name.setPromptText(reference
                            .path()
                            .map(path -> OutputFiles.names(List.of(path)).get(0))
                            .orElse("Test set"));
                    check();
                },
                fresh,
                reference.text(),
                source.text(),
                encoding.textProperty());
        preview.open(owner, "Import translations", content, () -> start(plan().orElseThrow(), imported));
        Platform.runLater(fresh.get() ? reference::requestFocus : outputs::requestFocus);
    }

    private Optional<TranslationImport> plan() {
        String title =
                name.getText().isBlank() ? name.getPromptText() : name.getText().strip();
        Optional<TranslationImport.Destination> destination = fresh.get()
                ? reference
                        .path()
                        .map(file -> new TranslationImport.NewTestSet(
                                title, source.path().orElse(null), file))
                : Optional.of(new TranslationImport.Existing(contents.corpusId()));
        return destination
                .filter(any -> !outputs.outputs().isEmpty())
                .map(where -> new TranslationImport(
                        where, outputs.outputs(), encoding.getText().strip()));
    }

    private void check() {
        plan().ifPresentOrElse(
                        plan -> preview.check(progress -> plan.preview(session.project())),
                        () -> preview.hint((fresh.get() ? "Name the reference and add" : "Add")
                                + " at least one output. For several"
                                + " references, add the further ones to the list and set them to Reference."));
    }

    private void start(TranslationImport plan, Runnable imported) {
        BackgroundTask<List<Run>> task = new BackgroundTask<>("Importing translations", progress -> {
            List<Run> runs = plan.perform(session.project(), Workers.available(), progress);
            // Asked for here, since a cancel may come too late to stop the runs from being recorded.
            Platform.runLater(() -> {
                session.openCorpus(runs.get(0).corpus());
                session.whenLoaded(imported);
            });
            return runs;
        });
        session.tasks()
                .start(
                        task,
                        runs -> session.messages()
                                .toast("Imported "
                                        + Wording.count(plan.outputs().size(), "file")),
                        failure -> session.messages().error("The translations were not imported", failure));
    }
}
