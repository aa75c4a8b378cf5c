package org.chiasma.ui.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.project.Failure;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Manifest;
import org.chiasma.project.rules.ProjectTables;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.text.Diagnostic;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;

/** The project's tables and the one that is open. Nothing is read until the view is on screen. */
final class RulesModel {
    /** How far the chosen table is. */
    sealed interface State {}

    /** The list of tables is still being read. */
    record Unlisted() implements State {}

    /** No table has been extracted or chosen. */
    record Nothing() implements State {}

    record Loading(TableEntry entry, BackgroundTask<OpenTable> task) implements State {}

    record Failed(TableEntry entry, String why) implements State {}

    record Ready(OpenTable open) implements State {}

    final Session session;
    final Shelf shelf;
    final ObjectProperty<List<TableEntry>> entries = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<State> state = new SimpleObjectProperty<>(new Unlisted());

    private final ProjectTables tables;
    private final Latest lister;
    private @Nullable Manifest listedManifest;
    private String listedCorpus = "";
    private boolean listing;
    private String chosen = "";

    /** The corpus that was open when the table was chosen; the choice does not follow to another. */
    private String chosenIn = "";

    RulesModel(Session session) {
        this.session = session;
        this.tables = new ProjectTables(session.project());
        this.shelf = new Shelf(session.project());
        this.lister = new Latest(failure -> session.messages().error("The tables could not be listed", failure));
        Changes.on(this::refresh, session.state(), session.selection().view());
    }

    boolean isOnScreen() {
        return session.selection().view().get() == ViewId.RULES;
    }

    Optional<OpenTable> open() {
        return state.get() instanceof Ready ready ? Optional.of(ready.open()) : Optional.empty();
    }

    /** The table that is open or on its way. */
    Optional<TableEntry> entry() {
        if (state.get() instanceof Loading loading) {
            return Optional.of(loading.entry());
        }
        return state.get() instanceof Failed failed ? Optional.of(failed.entry()) : open().map(OpenTable::entry);
    }

    /** Takes the id of a table, or that of a run for its first table. */
    void choose(String id) {
        chosen = id;
        chosenIn = session.contents().corpusId();
        refresh();
    }

    void load(TableEntry entry) {
        BackgroundTask<OpenTable> task =
                new BackgroundTask<>("Opening " + entry.name(), progress -> shelf.open(entry, progress));
        Loading loading = new Loading(entry, task);
        Consumer<State> finish = next -> {
            if (loading.equals(state.get())) {
                state.set(next);
            }
        };
        enter(loading);
        task.setOnCancelled(event -> finish.accept(new Failed(entry, "Reading it was cancelled.")));
        session.tasks()
                .start(
                        task,
                        open -> finish.accept(new Ready(open)),
                        failure -> finish.accept(new Failed(
                                entry, Failure.of(failure).diagnostic().message())));
    }

    private void refresh() {
        Contents contents = session.contents();
        if (!isOnScreen()) {
            forgetGold();
        } else if (!contents.manifest().equals(listedManifest)
                || !contents.corpusId().equals(listedCorpus)) {
            list(contents);
        } else if (!listing) {
            resolve();
        }
    }

    private void list(Contents contents) {
        listedManifest = contents.manifest();
        listedCorpus = contents.corpusId();
        listing = true;
        lister.compute(progress -> tables.list(contents.corpusId()), listed -> {
            listing = false;
            entries.get().stream()
                    .filter(old -> listed.value().stream()
                            .noneMatch(entry -> entry.id().equals(old.id())))
                    .forEach(shelf::forget);
            entries.set(listed.value());
            session.messages()
                    .notice(
                            "tables",
                            listed.diagnostics().stream()
                                    .map(Diagnostic::message)
                                    .collect(Collectors.joining("\n")));
            resolve();
        });
    }

    /** Opens the chosen table, or else the corpus's first that a run offers. */
    private void resolve() {
        Optional<TableEntry> wanted = entries.get().stream()
                .filter(entry ->
                        (entry.id().equals(chosen) || entry.run().equals(chosen)) && chosenIn.equals(listedCorpus))
                .findFirst()
                .or(() -> entries.get().stream()
                        .filter(entry -> entry instanceof TableEntry.Stored
                                && entry.corpus().equals(listedCorpus))
                        .findFirst());
        if (wanted.isEmpty()) {
            enter(new Nothing());
        } else if (!wanted.map(TableEntry::id).equals(entry().map(TableEntry::id))) {
            load(wanted.get());
        }
    }

    /** Gold is edited in other views, so its lexicon is counted anew after each visit to them. */
    private void forgetGold() {
        for (TableEntry each : entries.get()) {
            if (each instanceof TableEntry.Lexicon lexicon && lexicon.layer().kind() == LayerEntry.Kind.GOLD) {
                shelf.forget(each);
                if (entry().equals(Optional.of(each))) {
                    enter(new Unlisted());
                }
            }
        }
    }

    private void enter(State next) {
        State before = state.get();
        state.set(next);
        if (before instanceof Loading loading) {
            loading.task().cancel();
        }
    }
}
