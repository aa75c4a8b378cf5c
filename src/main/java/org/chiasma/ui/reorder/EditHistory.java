package org.chiasma.ui.reorder;

import java.io.IOException;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.chiasma.ui.state.Messages;

/** The edits that can be undone and redone. One that fails is reported, and stays where it was. */
final class EditHistory {
    /** Puts a parse into one state. */
    @FunctionalInterface
    interface Change {
        void apply() throws IOException;
    }

    private record Edit(Change undo, Change redo) {}

    private final ObservableList<Edit> done = FXCollections.observableArrayList();
    private final ObservableList<Edit> undone = FXCollections.observableArrayList();
    private final BooleanBinding canUndo = Bindings.isNotEmpty(done);
    private final BooleanBinding canRedo = Bindings.isNotEmpty(undone);
    private final Messages messages;

    EditHistory(Messages messages) {
        this.messages = messages;
    }

    BooleanBinding canUndo() {
        return canUndo;
    }

    BooleanBinding canRedo() {
        return canRedo;
    }

    void perform(Change change, Change undo) {
        if (attempt(change)) {
            done.add(new Edit(undo, change));
            undone.clear();
        }
    }

    void undo() {
        if (!done.isEmpty() && attempt(done.get(done.size() - 1).undo())) {
            undone.add(done.remove(done.size() - 1));
        }
    }

    void redo() {
        if (!undone.isEmpty() && attempt(undone.get(undone.size() - 1).redo())) {
            done.add(undone.remove(undone.size() - 1));
        }
    }

    void clear() {
        done.clear();
        undone.clear();
    }

    private boolean attempt(Change change) {
        try {
            change.apply();
            return true;
        } catch (IOException failure) {
            messages.error("The parse was not changed", failure);
            return false;
        }
    }
}
