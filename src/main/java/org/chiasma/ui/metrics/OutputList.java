package org.chiasma.ui.metrics;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.chiasma.project.evaluation.Translation;
import org.chiasma.project.evaluation.TranslationImport;
import org.chiasma.project.evaluation.internal.OutputFiles;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.Latest;
import org.kordamp.ikonli.feather.Feather;

/** The files that an import is to read, each with a name and a role. */
final class OutputList extends VBox {
    private static final double LIST_HEIGHT = 160;

    private record Row(Path file, TextField name, ComboBox<Translation.Kind> kind, HBox node) {}

    private final List<Row> rows = new ArrayList<>();
    private final VBox lines = new VBox(6);
    private final Label none = Labels.hint("Drop files here, or add them above. Each has a line for each sentence.");
    private final TextField typed =
            Buttons.describe(new TextField(), "output-path", "A file, a folder, or a pattern such as out/*.en");
    private final Latest finder;
    private final Runnable changed;

    /** The names that were suggested and may be replaced by better ones; the user's own stay. */
    private final Set<String> suggested = new HashSet<>();

    OutputList(Runnable changed, Consumer<Throwable> failed) {
        super(8);
        this.changed = changed;
        this.finder = new Latest(failed);
        typed.setPromptText("A file, a folder, or a pattern such as out/*.en");
        typed.setAccessibleText("Outputs to add");
        typed.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !typed.getText().isBlank()) {
                event.consume();
                addTyped();
            }
        });
        Button add = Buttons.text("add-output", "Add", "Add what is typed to the list", this::addTyped);
        add.disableProperty().bind(typed.textProperty().isEmpty());
        Button browse = Buttons.text("browse-outputs", "Browse...", "Choose any number of files", this::browse);
        lines.setPadding(new Insets(8, 14, 8, 8));
        ScrollPane scrolling = Panes.growing(Panes.scrolling(lines));
        scrolling.setPrefHeight(LIST_HEIGHT);
        scrolling.setMinHeight(LIST_HEIGHT);
        scrolling.setStyle("-fx-border-color: -color-border-muted; -fx-border-radius: 4;");
        getChildren().addAll(Panes.row(Panes.growing(typed), add, browse), scrolling);
        lines.getChildren().add(none);
        PathField.acceptDrops(
                this, paths -> add(paths.stream().map(Path::toString).toList()));
    }

    @Override
    public void requestFocus() {
        typed.requestFocus();
    }

    List<TranslationImport.Output> outputs() {
        return rows.stream()
                .map(row -> new TranslationImport.Output(
                        row.name().getText().isBlank()
                                ? String.valueOf(row.file().getFileName())
                                : row.name().getText().strip(),
                        row.kind().getValue(),
                        row.file()))
                .toList();
    }

    private void addTyped() {
        add(List.of(typed.getText().strip()));
    }

    private void browse() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("The systems' outputs");
        List<File> files = chooser.showOpenMultipleDialog(getScene().getWindow());
        if (files != null) {
            add(files.stream().map(File::toString).toList());
        }
    }

    private void add(List<String> patterns) {
        finder.compute(progress -> OutputFiles.matching(patterns), files -> {
            typed.clear();
            files.stream()
                    .filter(file -> rows.stream().noneMatch(row -> row.file().equals(file)))
                    .forEach(file -> rows.add(row(file)));
            relist();
        });
    }

    private Row row(Path file) {
        String id = "output-" + rows.size();
        TextField name = Buttons.describe(new TextField(), id + "-name", "The name under which it is listed");
        name.setAccessibleText("Name of " + file.getFileName());
        name.setMinWidth(170);
        ComboBox<Translation.Kind> kind = Buttons.choice(
                id + "-kind",
                "Whether it is scored, or is a further reference",
                List.of(Translation.Kind.values()),
                each -> each == Translation.Kind.SYSTEM ? "System" : "Reference");
        kind.setMinWidth(USE_PREF_SIZE);
        kind.setOnAction(event -> changed.run());
        Label path = Panes.growing(Labels.styled(file.toString(), "hint"));
        path.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Button remove = Buttons.icon(id + "-remove", Feather.X, "Take it off the list", () -> {
            rows.removeIf(row -> row.file().equals(file));
            relist();
        });
        return new Row(file, name, kind, Panes.row(name, path, kind, remove));
    }

    private void relist() {
        List<String> names = OutputFiles.names(rows.stream().map(Row::file).toList());
        for (int index = 0; index < rows.size(); index++) {
            TextField name = rows.get(index).name();
            if (name.getText().isEmpty() || suggested.contains(name.getText())) {
                name.setText(names.get(index));
            }
        }
        suggested.addAll(names);
        lines.getChildren()
                .setAll(
                        rows.isEmpty()
                                ? List.of(none)
                                : rows.stream().map(Row::node).toList());
        changed.run();
    }
}
