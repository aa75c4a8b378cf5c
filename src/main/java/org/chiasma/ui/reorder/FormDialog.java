package org.chiasma.ui.reorder;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Failure;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;

/** A dialog of labelled fields over a few lines of remarks, with one button that starts something. */
final class FormDialog {
    private final GridPane form = Panes.form();
    private final Label remark = Labels.wrapped("", "hint");
    private final BooleanProperty ready = new SimpleBooleanProperty(true);

    FormDialog add(String name, Region control) {
        Panes.field(form, name, Panes.growing(control));
        return this;
    }

    /** A choice of side, which starts at the one on show. */
    ComboBox<CorpusSide> addSide(ReorderModel model) {
        ComboBox<CorpusSide> side =
                Buttons.choice("dialog-side", "The side of the corpus", List.of(CorpusSide.values()), model::title);
        side.setValue(model.side());
        add("Side", side);
        return side;
    }

    /** A field whose text, or else its prompt, is the name. */
    Supplier<String> addName(ObservableValue<String> suggested) {
        TextField name = Buttons.describe(new TextField(), "dialog-name", "How it is listed in the project");
        name.promptTextProperty().bind(suggested);
        add("Name", name);
        return () ->
                name.getText().isBlank() ? suggested.getValue() : name.getText().strip();
    }

    void remark(String text, boolean canStart) {
        remark(text, "hint", canStart);
    }

    void remark(String text, String style, boolean canStart) {
        remark.setText(text);
        remark.getStyleClass().setAll("label", style);
        ready.set(canStart);
    }

    void refuse(Throwable failure) {
        remark(Failure.of(failure).diagnostic().message(), Styles.DANGER, false);
    }

    void show(Window owner, String title, String verb, Runnable start) {
        remark.setId("understood");
        ScrollPane remarks = Panes.scrolling(remark);
        remarks.setPrefHeight(80);
        VBox content = new VBox(12, form, Panes.growing(remarks));
        content.setPrefWidth(620);
        ButtonType proceed = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Dialogs.of(owner, title, content, proceed, ButtonType.CANCEL);
        Button button = Dialogs.onPress(dialog, proceed, "proceed", () -> {
            dialog.close();
            start.run();
        });
        button.disableProperty().bind(ready.not());
        dialog.show();
    }

    /** A file's name without its extensions. */
    static String stem(PathField file, String otherwise) {
        return file.path()
                .map(path -> String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\..*", ""))
                .orElse(otherwise);
    }
}
