package org.chiasma.ui.control;

import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Keeps a maximised window so under a modal dialog. On Linux, JavaFX 21 shrinks a window that it disables, so there the
 * dialog is shown without modality and swallows its owner's input itself.
 */
final class MaximisedOwner {
    private MaximisedOwner() {}

    static void keep(Dialog<?> dialog) {
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWING, showing -> {
            if (System.getProperty("os.name").startsWith("Linux")
                    && dialog.getModality() != Modality.NONE
                    && dialog.getOwner() instanceof Stage owner
                    && owner.isMaximized()) {
                dialog.initModality(Modality.NONE);
                block(owner, dialog.getDialogPane().getScene().getWindow());
            }
        });
    }

    private static void block(Stage owner, Window dialog) {
        EventHandler<Event> swallow = event -> {
            // The key that opened the dialog still has to come up.
            if (event.getEventType() != KeyEvent.KEY_RELEASED) {
                event.consume();
            }
            if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
                dialog.requestFocus();
            }
        };
        owner.addEventFilter(InputEvent.ANY, swallow);
        owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, swallow);
        dialog.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> {
            owner.removeEventFilter(InputEvent.ANY, swallow);
            owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, swallow);
        });
    }
}
