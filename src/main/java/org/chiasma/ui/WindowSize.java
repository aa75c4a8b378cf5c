package org.chiasma.ui;

import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import org.chiasma.ui.state.Settings;

/** Keeps a window's size from one start to the next, and whether it is maximised. */
final class WindowSize {
    private WindowSize() {}

    static void remember(Stage stage, Settings settings, Rectangle2D screen) {
        DoubleProperty width = settings.size("width", 1280);
        DoubleProperty height = settings.size("height", 800);
        Runnable restore = () -> {
            stage.setWidth(Math.min(width.get(), screen.getWidth()));
            stage.setHeight(Math.min(height.get(), screen.getHeight()));
        };
        restore.run();
        stage.setMaximized(settings.maximised().get());
        stage.maximizedProperty().addListener((state, before, now) -> {
            settings.maximised().set(now);
            // The window manager knows no other size of a window that started maximised.
            if (!now) {
                Platform.runLater(restore);
            }
        });
        // The new size may be told before the new state.
        ChangeListener<Number> resized = (size, before, now) -> Platform.runLater(() -> {
            if (!stage.isMaximized()) {
                width.set(stage.getWidth());
                height.set(stage.getHeight());
            }
        });
        stage.widthProperty().addListener(resized);
        stage.heightProperty().addListener(resized);
    }
}
