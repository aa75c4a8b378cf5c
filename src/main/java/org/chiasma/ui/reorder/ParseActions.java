package org.chiasma.ui.reorder;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.stage.Window;
import org.chiasma.project.Operation;
import org.chiasma.task.Workers;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.dialog.RunNotes;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;

/** The dialogs that add parses and corpora, as the view's buttons and the window's menus open them. */
public final class ParseActions {
    private final ReorderModel model;
    private final Session session;
    private final Supplier<Window> owner;

    ParseActions(ReorderModel model, Supplier<Window> owner) {
        this.model = model;
        this.session = model.session;
        this.owner = owner;
    }

    public void importParses() {
        ImportParsesDialog.show(owner.get(), model, this::run);
    }

    public void parse() {
        ParseDialog.show(owner.get(), model, this::run);
    }

    public void train() {
        TrainParserDialog.show(owner.get(), model, this::run);
    }

    public void reorderCorpus() {
        ReorderCorpusDialog.show(owner.get(), model);
    }

    void restoreLinks() {
        RestoreLinksDialog.show(owner.get(), session);
    }

    void export() {
        Optional.ofNullable(model.setup().get())
                .ifPresent(setup -> SideExportDialog.show(
                        owner.get(),
                        session,
                        setup.parses(),
                        model.methodsOfSide().get(0)));
    }

    Button importButton() {
        return unlessReadOnly(Buttons.primary(
                "import-parses",
                "Import parses...",
                "CoNLL-U, CoNLL-X, CaboCha lattices or Penn brackets",
                this::importParses));
    }

    Button trainButton() {
        return unlessReadOnly(Buttons.text(
                "train-parser", "Train a parser...", "Learn from a treebank, and parse this side", this::train));
    }

    private Button unlessReadOnly(Button button) {
        button.setDisable(session.project().isReadOnly());
        return button;
    }

    /** Runs an operation that adds parses, and shows them. */
    private void run(Operation operation) {
        session.queue(operation, Workers.available(), run -> {
            model.choose(run);
            session.selection().show(ViewId.REORDER);
            session.messages().toast("Added " + run.name());
            RunNotes.show(session.messages(), run, 1);
        });
    }
}
