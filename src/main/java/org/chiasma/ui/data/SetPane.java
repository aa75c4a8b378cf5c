package org.chiasma.ui.data;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.project.internal.data.DataFolder;
import org.chiasma.project.internal.data.DataSet;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Running;
import org.kordamp.ikonli.feather.Feather;

/** One set: what it is, its terms, and how getting it goes or went. */
final class SetPane extends VBox {
    private final DataShelf shelf;

    SetPane(DataShelf shelf) {
        super(10);
        this.shelf = shelf;
        setId("data-set");
    }

    void show(DataFolder folder) {
        DataSet set = folder.set();
        GridPane facts = Panes.form();
        Panes.field(facts, "Licence", Labels.wrapped(set.licence(), Styles.TEXT_BOLD));
        Panes.field(facts, "Credit", Labels.wrapped(set.credit()));
        Panes.field(facts, "Source", Labels.wrapped(set.source().replace(", ", "\n")));
        Panes.field(facts, "Folder", Labels.wrapped(folder.path().toString()));
        facts.getChildren().forEach(cell -> GridPane.setValignment(cell, VPos.TOP));
        facts.setMinHeight(Region.USE_PREF_SIZE);
        Node state = shelf.task(folder)
                .map(SetPane::progress)
                .or(() -> shelf.failure(folder).filter(any -> !folder.isReady()).map(SetPane::failure))
                .orElseGet(() -> folder.isReady() ? ready(folder) : offer(set));
        getChildren()
                .setAll(Labels.wrapped(set.title(), Styles.TITLE_3), Labels.wrapped(set.description()), facts, state);
    }

    private Node offer(DataSet set) {
        String then = set.makesParser()
                ? "Then a parser is trained and tested, which takes a minute or two."
                : "Then they become a project of their own.";
        return box(Labels.wrapped("When you ask for them, the files (" + set.size() + ") are fetched from "
                + shelf.mirror() + ", unless they are in the folder already. " + then));
    }

    private static Node progress(Running<?> task) {
        ProgressBar bar = Panes.growing(new ProgressBar());
        bar.progressProperty().bind(task.progressProperty());
        Label stage = Labels.wrapped("");
        stage.setId("data-stage");
        stage.textProperty().bind(task.messageProperty());
        Button stop = Buttons.text("stop-data", "Stop", "Files that have arrived whole are kept", task::cancel);
        return box(Panes.row(bar, stop), stage, Labels.hint("It goes on if you close this dialog."));
    }

    private static Node ready(DataFolder folder) {
        if (!folder.set().makesParser()) {
            return box(Labels.wrapped("The project is ready.", Styles.TEXT_BOLD));
        }
        return box(
                Labels.wrapped(("The parser is ready. " + folder.score()).strip(), Styles.TEXT_BOLD),
                Labels.wrapped(
                        "The Run menu offers it in Parse a side, Train a translation system and New experiment."),
                copy("Copy the model's path", folder.result().toString()));
    }

    /** The first line is the explanation, and any others are addresses. */
    private static Node failure(String message) {
        String[] parts = message.split("\n", 2);
        Label cause = Labels.wrapped(parts[0], Styles.DANGER);
        cause.setId("data-failure");
        if (parts.length == 1) {
            return box(cause);
        }
        TextArea addresses = Panes.growing(new TextArea(parts[1].stripIndent()));
        addresses.setId("data-addresses");
        addresses.setAccessibleText("The addresses of the files to fetch by hand");
        addresses.setEditable(false);
        addresses.setWrapText(true);
        addresses.setFocusTraversable(false);
        addresses.setPrefHeight(0);
        addresses.setMinHeight(64);
        return Panes.growing(box(cause, addresses, copy("Copy the addresses", addresses.getText())));
    }

    private static Button copy(String text, String copied) {
        Button button = Buttons.labelled("copy-data", text, Feather.COPY, "To the clipboard", () -> {});
        button.setOnAction(event -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copied));
            button.setText("Copied");
        });
        return button;
    }

    private static VBox box(Node... children) {
        VBox box = new VBox(8, children);
        box.getStyleClass().add("data-state");
        return box;
    }
}
