package org.chiasma.ui.reorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ComboBox;
import javafx.stage.Window;
import org.chiasma.project.Operation;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ParseSide;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** Parses a side with a built-in parser, one that the project has trained, or a model file. */
final class ParseDialog {
    /** The model's path is empty for the built-in parser. */
    private record Choice(String title, BuiltInParser builtIn, String model) {}

    private static final Choice FILE = new Choice("A model file", BuiltInParser.ENGLISH, "");

    private ParseDialog() {}

    static void show(Window owner, ReorderModel model, Consumer<Operation> run) {
        Contents contents = model.session.contents();
        FormDialog dialog = new FormDialog();
        ComboBox<CorpusSide> side = dialog.addSide(model);
        ComboBox<Choice> parser =
                Buttons.choice("parser-choice", "The parser to use", choices(model.session), Choice::title);
        PathField file = PathField.file("model-file", "A file from chiasma parser train");
        dialog.add("Parser", parser).add("Model", file);
        Supplier<String> name = dialog.addName(Bindings.createStringBinding(
                () -> parser.getValue().equals(FILE)
                        ? FormDialog.stem(file, "Parsed")
                        : parser.getValue().title(),
                parser.valueProperty(),
                file.text()));
        Changes.on(
                () -> parser.setValue(model.language(side.getValue())
                        .map(ParseDialog::builtIn)
                        .orElse(FILE)),
                side.valueProperty());
        Changes.on(
                () -> {
                    boolean fromFile = parser.getValue().equals(FILE);
                    file.setDisable(!fromFile);
                    dialog.remark(
                            "Every sentence of the side is tagged and parsed as it is tokenised, and the trees are kept in the project.",
                            !fromFile || file.path().isPresent());
                },
                parser.valueProperty(),
                file.text());
        dialog.show(owner, "Parse a side of " + contents.corpusName(), "Parse", () -> {
            Choice chosen = parser.getValue();
            String path = chosen.equals(FILE) ? file.path().orElseThrow().toString() : chosen.model();
            run.accept(new ParseSide(contents.corpusId(), side.getValue(), name.get(), chosen.builtIn(), path));
        });
    }

    private static Choice builtIn(BuiltInParser language) {
        return new Choice("Built-in " + language.title(), language, "");
    }

    private static List<Choice> choices(Session session) {
        List<Choice> choices = new ArrayList<>(
                Arrays.stream(BuiltInParser.values()).map(ParseDialog::builtIn).toList());
        ParserField.trained(session).forEach(own -> choices.add(new Choice(own.name(), FILE.builtIn(), own.id())));
        choices.add(FILE);
        return choices;
    }
}
