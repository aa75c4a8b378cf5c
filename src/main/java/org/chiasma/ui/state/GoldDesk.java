package org.chiasma.ui.state;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldHistory;
import org.chiasma.align.gold.GoldPair;
import org.chiasma.project.Failure;
import org.chiasma.project.GoldSaver;
import org.chiasma.project.Layer;
import org.chiasma.project.Project;

/** The edits to a project's gold layers: their undo histories, and whether they are on disk. */
public final class GoldDesk {
    /** Whether the edits are on disk. */
    public enum Saving {
        SAVED,
        SAVING,
        FAILED
    }

    private final Map<String, GoldHistory> histories = new HashMap<>();
    private final ObjectProperty<Saving> saving = new SimpleObjectProperty<>(Saving.SAVED);
    private final Messages messages;
    private final Consumer<Layer> changed;
    private final GoldSaver saver;

    GoldDesk(Project project, Messages messages, Consumer<Layer> changed) {
        this.messages = messages;
        this.changed = changed;
        this.saver = new GoldSaver(project, new GoldSaver.Listener() {
            @Override
            public void saved() {
                Platform.runLater(() -> {
                    saving.set(Saving.SAVED);
                    messages.notice("saving", "");
                });
            }

            @Override
            public void failed(Throwable failure) {
                Platform.runLater(() -> {
                    saving.set(Saving.FAILED);
                    messages.notice(
                            "saving",
                            "Your latest edits are not saved. They stay in memory and saving is tried again; "
                                    + "File > Export links can write them elsewhere as JSON. "
                                    + Failure.of(failure).diagnostic().message());
                });
            }
        });
    }

    public ReadOnlyObjectProperty<Saving> saving() {
        return saving;
    }

    public void edit(Layer layer, int pair, GoldPair after) {
        history(layer).edit(pair, after);
        publish(layer);
    }

    public boolean canUndo(Layer layer) {
        return history(layer).canUndo();
    }

    public boolean canRedo(Layer layer) {
        return history(layer).canRedo();
    }

    /** Returns the pair that changed. */
    public int undo(Layer layer) {
        int pair = history(layer).undo();
        publish(layer);
        return pair;
    }

    /** Returns the pair that changed. */
    public int redo(Layer layer) {
        int pair = history(layer).redo();
        publish(layer);
        return pair;
    }

    /** Writes what is unsaved now. May be called on any thread. */
    public void flush() throws IOException {
        saver.flush();
    }

    /** The layer with all its edits, which a copy just read from disk may lack. */
    Layer current(Layer layer) {
        GoldHistory history = histories.get(layer.id());
        return history == null || history.gold().equals(layer.gold()) ? layer : Layer.of(layer.entry(), history.gold());
    }

    void close() {
        saver.close();
        messages.notice("saving", "");
    }

    private GoldHistory history(Layer layer) {
        return histories.computeIfAbsent(layer.id(), id -> new GoldHistory(requireNonNull(layer.gold())));
    }

    private void publish(Layer layer) {
        Gold gold = history(layer).gold();
        if (saving.get() != Saving.FAILED) {
            saving.set(Saving.SAVING);
        }
        saver.save(layer.entry(), gold);
        changed.accept(Layer.of(layer.entry(), gold));
    }
}
