package org.chiasma.ui;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.chiasma.project.Failure;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.Experiments;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.project.internal.data.Mirror;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.OpeningSize;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.control.Theme;
import org.chiasma.ui.data.DataShelf;
import org.chiasma.ui.dialog.ImportCorpusDialog;
import org.chiasma.ui.dialog.ImportLinksDialog;
import org.chiasma.ui.dialog.RunNotes;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.Settings;
import org.chiasma.ui.state.Tasks;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The workbench's window, with at most one project open in it. */
final class MainWindow {
    private final Stage stage;
    private final Settings settings;
    private final Tasks tasks = new Tasks();
    private final Notices notices = new Notices();
    private final TaskBar taskBar = new TaskBar(tasks);
    private final BorderPane root = new BorderPane();
    private final VBox top = new VBox(new Region(), notices);
    private @Nullable ProjectPane pane;
    private @Nullable DataShelf data;

    /** Tasks that the user did not ask for, and so need not be asked about. */
    private List<Running<?>> sampleTraining = List.of();

    MainWindow(Stage stage, Settings settings) {
        this.stage = stage;
        this.settings = settings;
        root.setTop(top);
        root.setBottom(taskBar);
        root.setMinSize(0, 0);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(new StackPane(root, notices.toasts));
        WindowSize.remember(stage, settings, screen);
        Theme.apply(scene, settings);
        PathField.acceptDrops(root, this::take);
        stage.setScene(scene);
        OpeningSize.keep(stage, () -> {
            stage.setMinWidth(Math.min(1100, screen.getWidth()));
            stage.setMinHeight(Math.min(620, screen.getHeight()));
        });
        stage.getIcons()
                .setAll(new Image(
                        requireNonNull(MainWindow.class.getResource("icon.png")).toExternalForm()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        enter(null);
    }

    /** Shows the window with a project: the one given, or the last one used, or the sample. */
    void show(@Nullable Path project) {
        stage.show();
        Optional.ofNullable(project)
                .or(() -> settings.recent().stream()
                        .limit(1)
                        .map(bookmark -> new File(bookmark.project()))
                        .filter(File::isDirectory)
                        .map(File::toPath)
                        .findFirst())
                .ifPresentOrElse(this::open, this::openSample);
    }

    Stage stage() {
        return stage;
    }

    Settings settings() {
        return settings;
    }

    /** The open project's session. */
    Optional<Session> session() {
        return Optional.ofNullable(pane).map(open -> open.session);
    }

    void browse() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Open a project's folder");
        chooser.setInitialDirectory(
                Files.isDirectory(settings.home()) ? settings.home().toFile() : null);
        Optional.ofNullable(chooser.showDialog(stage)).map(File::toPath).ifPresent(this::open);
    }

    void openSample() {
        open(settings.sampleFolder());
    }

    void open(Path path) {
        Path folder = Project.folderOf(path);
        if (session()
                .filter(open -> open.project().folder().equals(folder)
                        && !open.project().isReadOnly())
                .isPresent()) {
            return;
        }
        boolean sample = folder.equals(settings.sampleFolder());
        BackgroundTask<Project> task = new BackgroundTask<>(
                "Opening " + folder.getFileName(),
                progress -> sample ? SampleProject.open(folder, progress) : Project.open(folder));
        whenSafe(() -> {
            if (pane == null) {
                root.setCenter(new EmptyState(Feather.BOOK_OPEN, "Opening...", ""));
            }
            tasks.start(
                    task,
                    project -> {
                        enter(project);
                        sampleTraining = session()
                                .filter(open -> sample)
                                .map(SampleProject::train)
                                .orElse(List.of());
                    },
                    failure -> notices.error("The project could not be opened", failure));
            task.runningProperty().addListener((running, before, now) -> {
                if (!now && pane == null) {
                    root.setCenter(welcome());
                }
            });
        });
    }

    void importCorpus(List<Path> files) {
        ImportCorpusDialog.show(stage, settings, tasks, session().orElse(null), files, made -> {
            Run corpus = made.manifest().runs().get(0);
            attempt(made);
            open(made.folder());
            RunNotes.show(notices, corpus, 1);
        });
    }

    void getData() {
        if (data == null) {
            data = new DataShelf(DataSet.catalogue(), settings.home(), Mirror.configured(), tasks, notices, this::open);
        }
        data.show(stage);
    }

    void closeProject() {
        whenSafe(() -> enter(null));
    }

    void quit() {
        whenSafe(this::close);
    }

    /** Closes the project and the window without asking. */
    void close() {
        enter(null);
        stage.close();
    }

    /** Opens a dropped project, and imports dropped links or text. */
    private void take(List<Path> files) {
        Path first = files.get(0);
        boolean links = files.size() == 1
                && String.valueOf(first.getFileName())
                        .toLowerCase(Locale.ROOT)
                        .matches(".*\\.(links|align|talp|wa|gold|a3|a3\\.final|json)(\\.gz)?");
        if (Files.isDirectory(Project.folderOf(first))) {
            open(first);
        } else if (links
                && session().filter(open -> open.contents().corpus().size() > 0).isPresent()) {
            ImportLinksDialog.show(stage, session().orElseThrow(), false, files);
        } else {
            importCorpus(files);
        }
    }

    /** Runs an action that leaves the project, after asking if that would lose anything. */
    private void whenSafe(Runnable leave) {
        try {
            if (pane != null) {
                pane.session.goldDesk().flush();
            }
        } catch (IOException failure) {
            Dialogs.confirm(
                    stage,
                    "Your latest edits are not saved",
                    Failure.of(failure).diagnostic().message()
                            + " File > Export links can write them elsewhere as JSON.",
                    "Lose the edits",
                    leave);
            return;
        }
        if (tasks.active().stream().allMatch(sampleTraining::contains)) {
            leave.run();
        } else {
            Dialogs.confirm(
                    stage,
                    Wording.count(tasks.active().size(), "task") + " still to finish",
                    experimentQueued()
                            ? "An experiment goes on when the project is opened again. Other unfinished work is not kept."
                            : "What is not finished is not kept.",
                    "Stop and leave",
                    leave);
        }
    }

    private boolean experimentQueued() {
        return session()
                .filter(open -> !new Experiments(open.project()).queued().isEmpty())
                .isPresent();
    }

    private void enter(@Nullable Project project) {
        tasks.cancelAll();
        if (pane != null) {
            attempt(pane.session::close);
        }
        Session session = project == null ? null : new Session(project, settings, tasks, notices);
        ProjectPane opened = session == null ? null : new ProjectPane(session, () -> importCorpus(List.of()));
        pane = opened;
        root.setCenter(opened == null ? welcome() : opened);
        top.getChildren().set(0, new Menus(this, opened).bar());
        taskBar.watch(session);
        taskBar.whenIdle(
                project != null && project.folder().equals(settings.sampleFolder()) ? pastTheSample() : List.of());
        stage.setTitle(project == null ? "Chiasma" : project.manifest().name() + " – Chiasma");
        attempt(settings::save);
    }

    /** Closes something, or runs a step, whose failure is worth a notice but stops nothing. */
    private void attempt(Closeable step) {
        try {
            step.close();
        } catch (IOException failure) {
            notices.notice("settings", Failure.of(failure).diagnostic().message());
        }
    }

    /** A first start opens the sample and so never shows the welcome. */
    private List<Node> pastTheSample() {
        return List.of(
                Labels.rigid("This is the sample, and F1 shows you around. For real text:", "hint"),
                Buttons.link("import a corpus", () -> importCorpus(List.of())),
                Labels.rigid("or", "hint"),
                Buttons.link("get public data", this::getData));
    }

    private Node welcome() {
        return new EmptyState(
                Feather.SHUFFLE,
                "Welcome to Chiasma",
                "Align a parallel corpus, annotate it, reorder it and translate with it, and see why each result came out as it did. You can also drop files or a project's folder here.",
                Buttons.primary(
                        "welcome-import",
                        "Import a corpus...",
                        "Start a project from your own files",
                        () -> importCorpus(List.of())),
                Buttons.text("welcome-data", "Get data...", "Download a public corpus or treebank", this::getData),
                Buttons.text("welcome-open", "Open a project...", "Choose a project's folder", this::browse),
                Buttons.text(
                        "welcome-sample",
                        "Open the sample",
                        "Small corpora in Japanese, German, Arabic, Chinese and English",
                        this::openSample));
    }
}
