package org.chiasma.ui.control;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** A file or folder, typed, dropped or browsed for. */
public final class PathField extends HBox {
    private final TextField text = Panes.growing(new TextField());

    private PathField(String id, String prompt, BiFunction<Window, @Nullable File, @Nullable File> chooser) {
        super(6);
        text.setId(id);
        text.setPromptText(prompt);
        text.setAccessibleText(prompt);
        Button browse = Buttons.text(id + "-browse", "Browse...", prompt, () -> {
            File start = path().map(Path::getParent)
                    .filter(Files::isDirectory)
                    .map(Path::toFile)
                    .orElse(null);
            File chosen = chooser.apply(getScene().getWindow(), start);
            if (chosen != null) {
                set(chosen.toPath());
            }
        });
        getChildren().addAll(text, browse);
        acceptDrops(this, files -> set(files.get(0)));
    }

    public static PathField file(String id, String prompt) {
        return new PathField(
                id, prompt, (owner, start) -> fileChooser(prompt, start).showOpenDialog(owner));
    }

    /** A file to write. */
    public static PathField output(String id, String prompt) {
        return new PathField(
                id, prompt, (owner, start) -> fileChooser(prompt, start).showSaveDialog(owner));
    }

    public static PathField folder(String id, String prompt) {
        return new PathField(id, prompt, (owner, start) -> {
            DirectoryChooser chooser = new DirectoryChooser();
            chooser.setTitle(prompt);
            chooser.setInitialDirectory(start);
            return chooser.showDialog(owner);
        });
    }

    /** Makes a node take files that are dropped on it; there is at least one. */
    public static void acceptDrops(Node node, Consumer<List<Path>> dropped) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        node.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!files.isEmpty());
            event.consume();
            if (!files.isEmpty()) {
                Platform.runLater(() -> dropped.accept(files));
            }
        });
    }

    @Override
    public void requestFocus() {
        text.requestFocus();
    }

    public StringProperty text() {
        return text.textProperty();
    }

    /** The absolute path, with {@code ~} expanded; none while the field is blank or holds no path. */
    public Optional<Path> path() {
        String typed = text.getText().strip();
        try {
            Path path = typed.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), typed.substring(2))
                    : Path.of(typed);
            return typed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(path.toAbsolutePath().normalize());
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    public void set(Path path) {
        text.setText(path.toString());
        text.end();
    }

    private static FileChooser fileChooser(String title, @Nullable File start) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start);
        return chooser;
    }
}
