package org.chiasma.ui.control;

import atlantafx.base.theme.Styles;
import java.io.PrintWriter;
import java.io.StringWriter;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListView;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.chiasma.project.Failure;
import org.controlsfx.control.PopOver;

/** Dialogs in the window's style. */
public final class Dialogs {
    private Dialogs() {}

    /** A resizable dialog over a window, not yet shown. */
    public static Dialog<ButtonType> of(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.WINDOW_MODAL);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        dialog.getDialogPane()
                .addEventFilter(KeyEvent.KEY_PRESSED, event -> confirmFromBox(dialog.getDialogPane(), event));
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // A list would take Escape for itself, though none of ours can be edited.
            if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof ListView<?>) {
                dialog.close();
            }
        });
        OpeningSize.keep(dialog.getDialogPane().getScene().getWindow(), () -> {});
        MaximisedOwner.keep(dialog);
        return dialog;
    }

    /** JavaFX lets Enter tick the box that was just clicked, where users mean the dialog's main button. */
    private static void confirmFromBox(DialogPane pane, KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER
                && (event.getTarget() instanceof CheckBox || event.getTarget() instanceof RadioButton)) {
            event.consume();
            pane.getButtonTypes().stream()
                    .map(type -> (Button) pane.lookupButton(type))
                    .filter(Button::isDefaultButton)
                    .findFirst()
                    .ifPresent(Button::fire);
        }
    }

    /** The window that owns a dialog, through any dialogs between. */
    public static Window mainWindow(Window window) {
        return window instanceof Stage stage && stage.getOwner() != null ? mainWindow(stage.getOwner()) : window;
    }

    /** Makes a button run an action and leave the dialog open. */
    public static Button onPress(Dialog<ButtonType> dialog, ButtonType type, String id, Runnable action) {
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        button.setId(id);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
        return button;
    }

    /** Shows what went wrong and what to do, with the stack trace folded away. */
    public static void error(Window owner, String title, Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        TextArea details = new TextArea(trace.toString());
        details.setEditable(false);
        VBox content = message(
                title, ReadingReport.worded(Failure.of(failure).diagnostic().message()));
        content.setId("error");
        Dialog<ButtonType> dialog = of(owner, "Chiasma", content, ButtonType.CLOSE);
        dialog.getDialogPane().setExpandableContent(details);
        dialog.show();
    }

    /** Asks before doing something that loses work. */
    public static void confirm(Window owner, String title, String text, String verb, Runnable action) {
        ButtonType proceed = new ButtonType(verb, ButtonBar.ButtonData.OTHER);
        Dialog<ButtonType> dialog = of(owner, "Chiasma", message(title, text), proceed, ButtonType.CANCEL);
        onPress(dialog, proceed, "confirm", () -> {
                    dialog.close();
                    action.run();
                })
                .getStyleClass()
                .add(Styles.DANGER);
        dialog.show();
    }

    /** A panel beside the node it is shown on, which closes on a click elsewhere. */
    public static PopOver popOver(Region content, PopOver.ArrowLocation arrow) {
        content.getStyleClass().add("pop-over-content");
        PopOver popOver = new PopOver(content);
        // ControlsFX's own sheet paints it white in either theme, and outranks the window's.
        popOver.getRoot().getStylesheets().clear();
        popOver.setArrowLocation(arrow);
        // Without a compositor, the corners beside an arrow are white.
        popOver.setArrowSize(0);
        popOver.setCornerRadius(0);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        return popOver;
    }

    public static VBox message(String title, String text) {
        VBox content = new VBox(8, Labels.wrapped(title, Styles.TITLE_4), Labels.wrapped(text));
        content.setPrefWidth(480);
        return content;
    }
}
