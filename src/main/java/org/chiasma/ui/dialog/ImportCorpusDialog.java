package org.chiasma.ui.dialog;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Project;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.Settings;
import org.chiasma.ui.state.Tasks;
import org.jspecify.annotations.Nullable;

/** Imports a corpus into a new project or the open one. */
public final class ImportCorpusDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private final Settings settings;
    private final Tasks tasks;
    private final @Nullable Session session;
    private final Consumer<Project> created;
    private final CorpusForm form;
    private final TextField name = Panes.growing(new TextField());
    private final PathField folder =
            Panes.growing(PathField.folder("project-folder", "A new or empty folder for the project"));
    private final BooleanProperty intoNew = new SimpleBooleanProperty();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final ProgressBar bar = new ProgressBar(0);
    private final Dialog<ButtonType> dialog;
    private String suggestedName = "";
    private String suggestedFolder = "";

    private ImportCorpusDialog(
            Window owner,
            Settings settings,
            Tasks tasks,
            @Nullable Session session,
            List<Path> files,
            Consumer<Project> created) {
        this.settings = settings;
        this.tasks = tasks;
        this.session = session;
        this.created = created;
        this.form = Panes.growing(new CorpusForm(files));
        boolean canAdd = session != null && !session.project().isReadOnly();
        intoNew.set(session == null || !canAdd || session.project().folder().equals(settings.sampleFolder()));
        HBox where = Buttons.segments(
                intoNew,
                List.of(true, false),
                fresh -> fresh ? "New project" : "This project",
                fresh -> fresh ? "Start a project of its own" : "Add it to the project that is open");
        where.setDisable(!canAdd);
        folder.disableProperty().bind(intoNew.not());
        name.setId("corpus-name");
        GridPane destination = Panes.form();
        Panes.field(destination, "Name", name);
        Panes.field(destination, "Keep in", Panes.row(where, folder));
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.visibleProperty().bind(busy);
        VBox content = new VBox(10, form, destination, bar);
        content.setPrefWidth(780);
        dialog = Dialogs.of(owner, "Import a corpus", content, IMPORT, ButtonType.CANCEL);
        Dialogs.onPress(dialog, IMPORT, "import", this::start)
                .disableProperty()
                .bind(busy.or(form.readable().not())
                        .or(name.textProperty().isEmpty())
                        .or(intoNew.and(folder.text().isEmpty())));
        dialog.setOnShown(event -> Platform.runLater(form.first::requestFocus));
        Changes.on(this::suggestName, form.first.text());
        Changes.on(this::suggestFolder, name.textProperty());
    }

    /** Hands a project that it makes to {@code created}, which then owns it. */
    public static void show(
            Window owner,
            Settings settings,
            Tasks tasks,
            @Nullable Session session,
            List<Path> files,
            Consumer<Project> created) {
        new ImportCorpusDialog(owner, settings, tasks, session, files, created).dialog.show();
    }

    private void suggestName() {
        if (name.getText().equals(suggestedName)) {
            suggestedName = form.first.path().map(ImportCorpusDialog::nameOf).orElse("");
            name.setText(suggestedName);
        }
    }

    private static String nameOf(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", "");
        Path folder = file.getParent();
        boolean saysNothing =
                Set.of("source", "src", "train", "corpus", "test", "data").contains(stem.toLowerCase(Locale.ROOT));
        return saysNothing && folder != null && folder.getFileName() != null
                ? folder.getFileName().toString()
                : stem;
    }

    private void suggestFolder() {
        if (folder.text().get().equals(suggestedFolder) && !name.getText().isBlank()) {
            String safe = name.getText().strip().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]|^\\.", "-");
            String stem = settings.home().toAbsolutePath() + File.separator + safe;
            suggestedFolder = stem;
            for (int number = 2; new File(suggestedFolder).exists(); number++) {
                suggestedFolder = stem + " " + number;
            }
            folder.text().set(suggestedFolder);
        }
    }

    private void start() {
        ImportCorpus operation =
                new ImportCorpus(name.getText().strip(), form.settings(), form.linksAreGold.isSelected());
        Session open = session;
        Running<?> task = intoNew.get() || open == null
                ? intoNewProject(operation)
                : open.start(
                        operation,
                        run -> {
                            dialog.close();
                            open.openCorpus(run.id());
                            RunNotes.show(open.messages(), run, 1);
                        },
                        this::fail);
        busy.set(true);
        bar.progressProperty().bind(task.progressProperty());
        dialog.setOnHidden(event -> task.cancel());
    }

    private Running<Project> intoNewProject(ImportCorpus operation) {
        Optional<Path> path = folder.path();
        BackgroundTask<Project> task = new BackgroundTask<>(
                operation.title(),
                progress -> Project.create(
                        path.orElseThrow(() -> new InputException(
                                "", 0, "The project's folder has no usable name.", "Choose another.")),
                        operation.name(),
                        operation,
                        Workers.available(),
                        progress));
        tasks.start(
                task,
                project -> {
                    dialog.close();
                    created.accept(project);
                },
                this::fail);
        return task;
    }

    private void fail(Throwable failure) {
        busy.set(false);
        Dialogs.error(dialog.getDialogPane().getScene().getWindow(), "The corpus was not imported", failure);
    }
}
