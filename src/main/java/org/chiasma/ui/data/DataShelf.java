package org.chiasma.ui.data;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.concurrent.WorkerStateEvent;
import javafx.stage.Window;
import org.chiasma.project.Failure;
import org.chiasma.project.internal.data.DataFolder;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.project.internal.data.Downloader;
import org.chiasma.project.internal.data.Mirror;
import org.chiasma.task.Workers;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Messages;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Tasks;
import org.jspecify.annotations.Nullable;

/** The public data sets of a window. Getting one goes on when the dialog is closed. */
public final class DataShelf {
    private static final String TOPIC = "data";

    private final List<DataFolder> folders;
    private final String mirror;
    private final Tasks tasks;
    private final Messages messages;
    private final Consumer<Path> openProject;
    private final Map<DataFolder, Running<?>> running = new HashMap<>();
    private final Map<DataFolder, String> failures = new HashMap<>();
    private @Nullable DataDialog dialog;

    /** The set that was last chosen, got or refused. */
    private DataFolder latest;

    /** Makes no connection, whatever the mirror's address. */
    public DataShelf(
            List<DataSet> sets, Path home, String mirror, Tasks tasks, Messages messages, Consumer<Path> openProject) {
        this.folders = sets.stream().map(set -> DataFolder.of(set, home)).toList();
        this.mirror = mirror;
        this.tasks = tasks;
        this.messages = messages;
        this.openProject = openProject;
        this.latest = folders.get(0);
    }

    /** Opens the dialog. */
    public void show(Window owner) {
        if (dialog == null) {
            messages.notice(TOPIC, "");
            dialog = new DataDialog(owner, this, latest, last -> {
                dialog = null;
                latest = last;
            });
        }
    }

    List<DataFolder> folders() {
        return folders;
    }

    String mirror() {
        return mirror;
    }

    Optional<Running<?>> task(DataFolder folder) {
        return Optional.ofNullable(running.get(folder));
    }

    /** Why the last try failed, and what to do. */
    Optional<String> failure(DataFolder folder) {
        return Optional.ofNullable(failures.get(folder));
    }

    void open(DataFolder folder) {
        Optional.ofNullable(dialog).ifPresent(DataDialog::close);
        openProject.accept(folder.result());
    }

    /** Training a parser uses every processor, so it waits its turn. */
    void get(DataFolder folder) {
        BackgroundTask<DataFolder> task =
                new BackgroundTask<>("Getting " + folder.set().title(), progress -> {
                    folder.get(Downloader.from(Mirror.at(mirror)), Workers.available(), progress);
                    return folder;
                });
        task.addEventHandler(WorkerStateEvent.WORKER_STATE_CANCELLED, event -> ended(folder));
        running.put(folder, task);
        failures.remove(folder);
        if (folder.set().makesParser()) {
            tasks.queue(task, this::succeeded, failure -> failed(folder, failure));
        } else {
            tasks.start(task, this::succeeded, failure -> failed(folder, failure));
        }
        Optional.ofNullable(dialog).ifPresent(DataDialog::refresh);
    }

    /** A project opens by itself only while the user is watching it come, and if that stops no other set. */
    private void succeeded(DataFolder folder) {
        ended(folder);
        DataSet set = folder.set();
        if (dialog == null) {
            latest = folder;
            messages.notice(
                    TOPIC,
                    "The " + set.makes() + " of " + set.title() + " is ready. "
                            + (set.makesParser() ? folder.score() : "File > Get data opens it."));
        } else if (!set.makesParser() && dialog.chosen().equals(folder) && running.isEmpty()) {
            open(folder);
        }
    }

    private void failed(DataFolder folder, Throwable thrown) {
        Failure failure = Failure.of(thrown);
        failures.put(folder, failure.diagnostic().message());
        ended(folder);
        if (failure.unexpected()) {
            messages.error("Getting " + folder.set().title() + " failed", thrown);
        } else if (dialog == null) {
            latest = folder;
            messages.notice(
                    TOPIC,
                    folder.set().title() + ": " + failure.diagnostic().cause() + " File > Get data says what to do.");
        }
    }

    private void ended(DataFolder folder) {
        running.remove(folder);
        Optional.ofNullable(dialog).ifPresent(DataDialog::refresh);
    }
}
