package org.chiasma.ui.control;

import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.event.EventHandler;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Keeps a window at the size that it opens with until the user first acts in it. Under some X11 window managers,
 * JavaFX 21 takes a late event about GTK's default size of 200 by 200 for a wish, and shrinks the window to it.
 */
public final class OpeningSize {
    private static final double GTK_DEFAULT_WITH_FRAME = 230;

    private OpeningSize() {}

    /** Guards a window that has not been shown yet. A minimum size would hide the fault, so it is set in {@code settled}. */
    public static void keep(Window window, Runnable settled) {
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            double width = window.getWidth();
            double height = window.getHeight();
            ChangeListener<Number> restore = (size, before, now) -> Platform.runLater(() -> {
                if (window.getWidth() <= GTK_DEFAULT_WITH_FRAME) {
                    window.setWidth(width);
                    window.setHeight(height);
                }
            });
            window.widthProperty().addListener(restore);
            window.addEventFilter(InputEvent.ANY, new EventHandler<>() {
                @Override
                public void handle(InputEvent event) {
                    if (event.getEventType() == MouseEvent.MOUSE_PRESSED
                            || event.getEventType() == KeyEvent.KEY_PRESSED) {
                        window.removeEventFilter(InputEvent.ANY, this);
                        window.widthProperty().removeListener(restore);
                        settled.run();
                    }
                }
            });
        });
    }
}
