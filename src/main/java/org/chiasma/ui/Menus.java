package org.chiasma.ui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import org.chiasma.project.Layer;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.dialog.ImportLinksDialog;
import org.chiasma.ui.dialog.MemoryDialog;
import org.chiasma.ui.dialog.TrainDialog;
import org.chiasma.ui.dialog.TryPairDialog;
import org.chiasma.ui.export.ExportLinksDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.Settings;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;

/** The menu bar for one project, or for none. */
final class Menus {
    private final MainWindow window;
    private final @Nullable ProjectPane pane;

    Menus(MainWindow window, @Nullable ProjectPane pane) {
        this.window = window;
        this.pane = pane;
    }

    MenuBar bar() {
        MenuBar bar = new MenuBar(file(), edit(), view(), run());
        bar.getMenus().add(new HelpMenu(window.stage(), bar).menu());
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file() {
        Menu recent = new Menu("Open recent");
        for (Settings.Bookmark bookmark : window.settings().recent()) {
            recent.getItems().add(Buttons.item(bookmark.project(), () -> window.open(Path.of(bookmark.project()))));
        }
        recent.setDisable(recent.getItems().isEmpty());
        return new Menu(
                "_File",
                null,
                item("Import a corpus...", "Shortcut+I", () -> window.importCorpus(List.of())),
                onProject(
                        "Import links or gold...",
                        "Shortcut+L",
                        Menus::canAdd,
                        open -> ImportLinksDialog.show(window.stage(), open.session, false, List.of())),
                onProject(
                        "Import parses...",
                        "",
                        Menus::canAdd,
                        open -> open.reorder.actions().importParses()),
                item("Get data...", "Shortcut+G", window::getData),
                new SeparatorMenuItem(),
                item("Open a project...", "Shortcut+O", window::browse),
                recent,
                item("Open the sample", "", window::openSample),
                onProject("Close the project", "Shortcut+W", session -> true, open -> window.closeProject()),
                new SeparatorMenuItem(),
                onProject("Export figure...", "Shortcut+E", Menus::hasCorpus, ProjectPane::exportFigure),
                onProject(
                        "Export links...",
                        "Shortcut+Shift+E",
                        session -> !session.contents().layers().isEmpty(),
                        open -> ExportLinksDialog.show(
                                window.stage(),
                                open.session,
                                open.session.shown().reference())),
                onProject("Export scores...", "", Menus::hasScores, ProjectPane::exportScores),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", window::quit));
    }

    private Menu edit() {
        return new Menu(
                "_Edit",
                null,
                onProject("Undo", "Shortcut+Z", session -> pane != null && pane.canUndo(), ProjectPane::undo),
                onProject("Redo", "Shortcut+Y", session -> pane != null && pane.canRedo(), Menus::redo),
                new SeparatorMenuItem(),
                onProject("Copy figure", "Shortcut+Shift+C", Menus::hasCorpus, ProjectPane::copyFigure),
                onProject("Search", "Shortcut+F", Menus::hasCorpus, open -> open.pairs.focusSearch()),
                new SeparatorMenuItem(),
                item("Memory...", "", () -> MemoryDialog.show(window.stage(), window.settings())));
    }

    private Menu view() {
        Menu menu = new Menu("_View");
        int digit = 1;
        for (ViewId view : ViewId.values()) {
            menu.getItems()
                    .add(onProject(view.title(), "Shortcut+" + digit++, session -> true, open -> open.enter(view)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        onProject("Previous pair", "Page Up", Menus::hasCorpus, open -> open.listing.step(-1)),
                        onProject("Next pair", "Page Down", Menus::hasCorpus, open -> open.listing.step(1)),
                        onProject(
                                "Back",
                                "Alt+Left",
                                Menus::hasCorpus,
                                open -> open.session.selection().back()),
                        onProject(
                                "Forward",
                                "Alt+Right",
                                Menus::hasCorpus,
                                open -> open.session.selection().forward()),
                        new SeparatorMenuItem(),
                        check("Dark theme", "Shortcut+D", window.settings().dark()),
                        check(
                                "Draw right-to-left text from the right",
                                "",
                                window.settings().mirror()));
        return menu;
    }

    private Menu run() {
        return new Menu(
                "_Run",
                null,
                onProject(
                        "Train aligners...",
                        "Shortcut+T",
                        Menus::canAdd,
                        open -> TrainDialog.show(window.stage(), open.session)),
                onProject("Learn from the gold", "", Session::canLearn, open -> open.session.learnFromGold()),
                onProject(
                        "Align a pair of your own...",
                        "Shortcut+P",
                        session -> !TryPairDialog.layers(session).isEmpty(),
                        open -> TryPairDialog.show(window.stage(), open.session)),
                new SeparatorMenuItem(),
                onProject(
                        "Parse a side...",
                        "",
                        Menus::canAdd,
                        open -> open.reorder.actions().parse()),
                onProject(
                        "Train a parser...",
                        "",
                        Menus::canAdd,
                        open -> open.reorder.actions().train()),
                onProject(
                        "Reorder into a new corpus...",
                        "",
                        Menus::canAdd,
                        open -> open.reorder.actions().reorderCorpus()),
                new SeparatorMenuItem(),
                onProject(
                        "Train a translation system...", "", Menus::canAdd, open -> open.decode.train(window.stage())),
                onProject(
                        "Import a Moses system...",
                        "",
                        Menus::canAdd,
                        open -> open.decode.importSystem(window.stage())),
                onProject("New experiment...", "", Menus::canAdd, open -> open.experiments.showDialog(window.stage())));
    }

    /** Outside Windows, a text field lets this shortcut through although it takes the one for undo. */
    private static void redo(ProjectPane open) {
        if (open.getScene().getFocusOwner() instanceof TextInputControl field) {
            field.redo();
        } else {
            open.redo();
        }
    }

    private static boolean hasCorpus(Session session) {
        return session.contents().corpus().size() > 0;
    }

    private static boolean hasScores(Session session) {
        Layer gold = session.compared().gold();
        return gold != null
                && gold.alignment().coveredCount() > 0
                && session.contents().layers().size() > 1;
    }

    private static boolean canAdd(Session session) {
        return hasCorpus(session) && !session.project().isReadOnly();
    }

    /** An item that is enabled while a project is open and in a state that {@code enabled} accepts. */
    private MenuItem onProject(String text, String keys, Predicate<Session> enabled, Consumer<ProjectPane> action) {
        ProjectPane open = pane;
        MenuItem item = item(text, keys, () -> action.accept(requireNonNull(open)));
        if (open == null) {
            item.setDisable(true);
        } else {
            Changes.on(
                    () -> item.setDisable(!enabled.test(open.session)),
                    open.session.state(),
                    open.session.selection().view(),
                    open.reorder.canUndo(),
                    open.reorder.canRedo());
        }
        return item;
    }

    static MenuItem item(String text, String keys, Runnable action) {
        return withKeys(Buttons.item(text, action), keys);
    }

    private static MenuItem check(String text, String keys, BooleanProperty on) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(on);
        return withKeys(item, keys);
    }

    private static MenuItem withKeys(MenuItem item, String keys) {
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        return item;
    }
}
