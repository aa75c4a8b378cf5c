package org.chiasma.ui.control;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

    private PathField(String id, String prompt, BiFunction<PathField, @Nullable File, @Nullable File> chooser) {
        super(6);
        text.setId(id);
        text.setPromptText(prompt);
        text.setAccessibleText(prompt);
        Button browse = Buttons.text(id + "-browse", "Browse...", prompt, () -> {
            File chosen = chooser.apply(this, startFolder().map(Path::toFile).orElse(null));
            if (chosen != null) {
                set(chosen.toPath());
            }
        });
        getChildren().addAll(text, browse);
        text.textProperty().addListener((typed, before, now) -> {
            if (text.isFocused()) {
                remember();
            }
        });
        acceptDrops(this, files -> set(files.get(0)));
    }

    public static PathField file(String id, String prompt) {
        return new PathField(
                id, prompt, (field, start) -> fileChooser(prompt, start).showOpenDialog(field.window()));
    }

    /** A file to write. */
    public static PathField output(String id, String prompt) {
        return new PathField(id, prompt, (field, start) -> {
            FileChooser chooser = fileChooser(prompt, start);
            field.path().map(Path::getFileName).ifPresent(name -> chooser.setInitialFileName(name.toString()));
            return chooser.showSaveDialog(field.window());
        });
    }

    public static PathField folder(String id, String prompt) {
        return new PathField(id, prompt, (field, start) -> {
            DirectoryChooser chooser = new DirectoryChooser();
            chooser.setTitle(prompt);
            chooser.setInitialDirectory(start);
            return chooser.showDialog(field.window());
        });
    }

    /** A field to put beside one for a text file, for an encoding that overrides the detected one. */
    public static TextField encodingField() {
        TextField encoding = Buttons.describe(new TextField(), "encoding", "Such as UTF-8 or Shift_JIS");
        encoding.setPromptText("Detected");
        return encoding;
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

    /** Where browsing starts: beside this field's file, or else beside the last one named in the window's dialogs. */
    Optional<Path> startFolder() {
        return Stream.concat(path().stream(), Stream.ofNullable((Path)
                        windowProperties().get(PathField.class)))
                .flatMap(file -> Stream.ofNullable(file.getParent()))
                .filter(Files::isDirectory)
                .findFirst();
    }

    /** The absolute path, with {@code ~} expanded and a file manager's quotes dropped; none if the field holds no path. */
    public Optional<Path> path() {
        String typed = text.getText().strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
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
        remember();
    }

    private Window window() {
        return getScene().getWindow();
    }

    /** Only what the user gives counts, not a name that a dialog suggests. */
    private void remember() {
        path().ifPresent(file -> windowProperties().put(PathField.class, file));
    }

    /** Those of the main window, which outlives its dialogs. */
    private Map<Object, Object> windowProperties() {
        Window window = getScene() == null ? null : window();
        return window == null ? getProperties() : Dialogs.mainWindow(window).getProperties();
    }

    private static FileChooser fileChooser(String title, @Nullable File start) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start);
        return chooser;
    }
}
