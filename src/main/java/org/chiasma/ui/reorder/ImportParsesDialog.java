package org.chiasma.ui.reorder;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.chiasma.project.Operation;
import org.chiasma.project.syntax.AttachedParses;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ImportParses;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.text.Corpus;
import org.chiasma.text.Parsed;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Latest;
import org.jspecify.annotations.Nullable;

/** Attaches a file of parses to a side, after checking its words against the corpus. */
final class ImportParsesDialog {
    private final FormDialog dialog = new FormDialog();
    private final PathField file = PathField.file("parses-file", "CoNLL-U, CoNLL-X, CaboCha lattices or Penn brackets");
    private final TextField encoding = PathField.encodingField();
    private final Latest latest = new Latest(dialog::refuse);
    private final ComboBox<CorpusSide> side;
    private final Corpus corpus;
    private @Nullable Parsed<Treebank> read;

    private ImportParsesDialog(ReorderModel model) {
        corpus = model.session.contents().corpus();
        dialog.add("File", file).add("Encoding", encoding);
        side = dialog.addSide(model);
        Changes.on(this::read, file.text(), encoding.textProperty());
        Changes.on(this::check, side.valueProperty());
    }

    static void show(Window owner, ReorderModel model, Consumer<Operation> run) {
        ImportParsesDialog form = new ImportParsesDialog(model);
        Contents contents = model.session.contents();
        Supplier<String> name =
                form.dialog.addName(form.file.text().map(text -> FormDialog.stem(form.file, "Imported")));
        form.dialog.show(
                owner,
                "Import parses for " + contents.corpusName(),
                "Import",
                () -> run.accept(new ImportParses(
                        contents.corpusId(),
                        form.side.getValue(),
                        name.get(),
                        form.file.path().orElseThrow().toString(),
                        form.encoding.getText().strip())));
        Platform.runLater(form.file::requestFocus);
    }

    private void read() {
        read = null;
        String chosen = encoding.getText().strip();
        latest.cancel();
        dialog.remark(
                "The parses must have the corpus' own tokens, in any case of letters. They may cover only the first pairs.",
                false);
        file.path()
                .ifPresent(path -> latest.compute(progress -> TreebankReader.read(path, chosen, progress), parsed -> {
                    side.setValue(AttachedParses.sideOf(parsed.value(), corpus));
                    read = parsed;
                    check();
                }));
    }

    private void check() {
        Parsed<Treebank> parsed = read;
        CorpusSide chosen = side.getValue();
        if (parsed != null) {
            dialog.remark("Checking the words...", false);
            latest.compute(
                    progress -> AttachedParses.of(parsed.value(), corpus, chosen),
                    trees -> dialog.remark(
                            AttachedParses.summary(parsed.value(), trees, corpus)
                                    + parsed.diagnostics().stream()
                                            .map(each -> "\n" + each.message())
                                            .collect(Collectors.joining()),
                            true));
        }
    }
}
