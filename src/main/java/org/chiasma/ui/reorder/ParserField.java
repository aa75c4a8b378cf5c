package org.chiasma.ui.reorder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.chiasma.project.internal.data.DataFolder;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.text.InputException;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** Chooses the built-in parser, one that was trained in the project or on a public treebank, or a model file. */
public final class ParserField extends HBox {
    private static final Picker.Item BUILT_IN = new Picker.Item("", "The built-in parser");
    private static final Picker.Item FILE = new Picker.Item("", "A model file");

    private final ComboBox<Picker.Item> choice;
    private final PathField file;

    /** The list has the id, and the field for a file the id with {@code -file} after it. */
    public ParserField(String id, Session session) {
        super(8);
        choice = Panes.growing(Buttons.choice(
                id,
                "A parser that was trained on a treebank does better than the built-in one",
                Stream.of(List.of(BUILT_IN), trained(session), List.of(FILE))
                        .flatMap(List::stream)
                        .toList(),
                Picker.Item::name));
        choice.setMinWidth(130);
        choice.setPrefWidth(130);
        file = Panes.growing(PathField.file(id + "-file", "From chiasma parser train"));
        getChildren().addAll(choice, file);
        Changes.on(() -> Panes.present(file, choice.getValue().equals(FILE)), choice.valueProperty());
    }

    /** The project's own parsers and those of public treebanks, each with the path of its model for an id. */
    static List<Picker.Item> trained(Session session) {
        Stream<Picker.Item> own = session.contents().manifest().runs().stream()
                .flatMap(run -> ParseSource.modelOf(session.project(), run.id()).stream()
                        .map(path -> new Picker.Item(path.toString(), run.name() + " (" + run.id() + ")")));
        Stream<Picker.Item> got = DataFolder.parsers(session.settings().home()).stream()
                .map(each ->
                        new Picker.Item(each.result().toString(), each.set().title()));
        return Stream.concat(own, got).toList();
    }

    /** Runs {@code changed} now and after every change. */
    public void watch(Runnable changed) {
        Changes.on(changed, choice.valueProperty(), file.text());
    }

    /** The path of the model; empty for the built-in parser, and while the field is disabled. */
    public String model() throws InputException {
        if (isDisabled()) {
            return "";
        }
        if (!choice.getValue().equals(FILE)) {
            return choice.getValue().id();
        }
        return file.path()
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .orElseThrow(() -> new InputException(
                        file.text().get().strip(),
                        0,
                        "There is no such parser model.",
                        "Name its file, or choose another parser."));
    }
}
