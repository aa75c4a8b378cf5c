package org.chiasma.ui;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.chiasma.project.internal.Home;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.state.Settings;
import org.jspecify.annotations.Nullable;

/** The JavaFX application. */
public final class Workbench extends Application {
    /** Shows the window, with this project or the last one used, until it is closed. False if the display cannot be reached. */
    public static boolean open(@Nullable Path project) {
        // JavaFX warns at every start that it was loaded from the class path, which is how Chiasma ships.
        Logger log = Logger.getLogger("javafx");
        log.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        // On Linux JavaFX shapes Arabic and other complex scripts with one Pango font map, which is not thread-safe. A
        // canvas' text is shaped on the render thread, so the JavaFX thread must wait for it, or memory is corrupted.
        if (System.getProperty("os.name").startsWith("Linux")) {
            System.setProperty("quantum.multithreaded", "false");
        }
        try {
            launch(
                    Workbench.class,
                    project == null
                            ? new String[0]
                            : new String[] {project.toAbsolutePath().toString()});
            return true;
        } catch (UnsupportedOperationException noDisplay) {
            if (String.valueOf(noDisplay.getMessage()).contains("GTK")) {
                System.err.println(
                        "chiasma: The window needs GTK 3 (libgtk-3-0 on Debian), which could not be loaded.");
            }
            return false;
        } finally {
            log.setFilter(null);
        }
    }

    /** The settings as they are on disk. */
    public static Settings settings() {
        return new Settings(Home.folder());
    }

    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, settings());
        AtomicBoolean reported = new AtomicBoolean();
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            // A fault in drawing would come back with every frame, so only the first gets a dialog.
            if (!reported.getAndSet(true)) {
                Platform.runLater(() -> Dialogs.error(stage, "Something went wrong", failure));
            }
        });
        window.show(getParameters().getRaw().stream().map(Path::of).findFirst().orElse(null));
    }
}
