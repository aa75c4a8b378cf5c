package org.chiasma.ui.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.project.rules.SwitchedOff;
import org.chiasma.text.Diagnostic;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** What the Rules view shares with the other views of one open project. For the JavaFX thread. */
public final class RuleDesk {
    private final Session session;
    private final ObjectProperty<SwitchedOff> switchedOff = new SimpleObjectProperty<>(SwitchedOff.NONE);
    private final BooleanProperty changeable = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable Runnable> decodeAgain = new SimpleObjectProperty<>();
    private final List<BiConsumer<String, RuleKey>> viewers = new ArrayList<>();

    /** Saves in the order of the changes, and finishes even if the window is closed meanwhile. */
    private final ExecutorService saver =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

    public RuleDesk(Session session) {
        this.session = session;
        new Latest(failure -> session.messages().error("The rules that are switched off could not be read", failure))
                .compute(progress -> SwitchedOff.readIntact(session.project()), read -> {
                    switchedOff.set(read.value());
                    session.messages()
                            .notice(
                                    "switched-off",
                                    read.diagnostics().stream()
                                            .map(Diagnostic::message)
                                            .collect(Collectors.joining("\n")));
                    changeable.set(!session.project().isReadOnly());
                });
    }

    /** Opens the Rules view on a rule among those with its source side; the table's id is {@link TableOffer#id}. */
    public void show(String table, RuleKey rule) {
        viewers.forEach(viewer -> viewer.accept(table, rule));
    }

    public ReadOnlyObjectProperty<SwitchedOff> switchedOff() {
        return switchedOff;
    }

    /** False in a read-only project, and until what was saved has been read. */
    public ReadOnlyBooleanProperty changeable() {
        return changeable;
    }

    /** Switches rules off or on again, and saves that; it does nothing unless {@link #changeable}. */
    public void setOff(String table, Collection<RuleKey> rules, boolean off) {
        if (!changeable.get()) {
            return;
        }
        SwitchedOff changed = switchedOff.get().with(table, rules, off);
        switchedOff.set(changed);
        saver.execute(() -> {
            try {
                changed.save(session.project(), table);
            } catch (IOException failure) {
                Platform.runLater(
                        () -> session.messages().error("The rules that are switched off were not saved", failure));
            }
        });
    }

    /** What the Rules view's button "Decode again" does; while this is null there is no such button. */
    public ObjectProperty<@Nullable Runnable> decodeAgain() {
        return decodeAgain;
    }

    void onShow(BiConsumer<String, RuleKey> viewer) {
        viewers.add(viewer);
    }
}
