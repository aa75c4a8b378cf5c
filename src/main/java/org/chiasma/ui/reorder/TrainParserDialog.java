package org.chiasma.ui.reorder;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.stage.Window;
import org.chiasma.project.Operation;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.project.syntax.TrainParser;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;

/** Trains a parser or the ensemble, on a treebank or on the trees on show, and parses the side with it. */
final class TrainParserDialog {
    private static final String ADVICE =
            "File > Get data trains parsers for English, Japanese and Chinese; other treebanks are at universaldependencies.org. One whose words are cut like this corpus' does best.";

    private TrainParserDialog() {}

    static void show(Window owner, ReorderModel model, Consumer<Operation> run) {
        ParseSource teacher = model.source();
        int own = model.shelf
                .get(teacher)
                .map(parses -> parses.teachable().size())
                .orElse(0);
        FormDialog dialog = new FormDialog();
        PathField file = PathField.file(
                "treebank-file",
                own > 0
                        ? "Leave empty to learn from " + teacher.name()
                        : "CoNLL-U, CoNLL-X, CaboCha lattices or Penn brackets");
        CheckBox blend = Buttons.describe(
                new CheckBox("Blended ensemble: six parsers that vote"),
                "blend",
                "Three transition systems in both directions; better, and several times slower");
        dialog.add("Treebank", file).add("", blend);
        Supplier<String> name = dialog.addName(blend.selectedProperty().map(on -> on ? "Ensemble" : "Parser"));
        Latest latest = new Latest(dialog::refuse);
        Changes.on(
                () -> {
                    latest.cancel();
                    String without = own > 0
                            ? "Without a file it learns from the " + Wording.count(own, "tree") + " of "
                                    + teacher.name() + ", with your corrections. "
                            : "";
                    dialog.remark(without + ADVICE, own > 0 && file.path().isEmpty());
                    file.path()
                            .ifPresent(path -> latest.compute(
                                    progress -> describe(path, progress), text -> dialog.remark(text, true)));
                },
                file.text());
        dialog.show(
                owner,
                "Train a parser for the " + teacher.side().word() + " side",
                "Train and parse",
                () -> run.accept(new TrainParser(
                        teacher.side(),
                        name.get(),
                        file.path().map(Path::toString).orElse(""),
                        teacher,
                        blend.isSelected())));
        Platform.runLater(file::requestFocus);
    }

    private static String describe(Path file, Progress progress) throws InputException {
        Treebank treebank = TreebankReader.read(file, progress).value();
        treebank.checkParsed();
        long words = treebank.trees().stream().mapToLong(DependencyTree::size).sum();
        return treebank.format().title() + ": " + Wording.count(treebank.trees().size(), "sentence") + ", "
                + Wording.count(words, "word") + ".";
    }
}
