package org.chiasma.ui;

import java.util.Objects;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import org.chiasma.ui.control.Dialogs;

/** The Help menu and the texts that it opens. */
final class HelpMenu {
    private final MainWindow window;

    HelpMenu(MainWindow window) {
        this.window = window;
    }

    Menu menu() {
        String version = Objects.requireNonNullElse(HelpMenu.class.getPackage().getImplementationVersion(), "");
        return new Menu(
                "_Help",
                null,
                Menus.item("Getting around", "F1", () -> tell("Getting around", """
                        Import a corpus, then train aligners on it; each alignment is a layer. Tick up to four layers under the figure to compare them, and sort the list by disagreement to find where they differ.

                        In a figure, point at a cell or a word to see why it is linked, and click to keep it. The wheel zooms, dragging pans, 0 fits, and the arrow keys move from cell to cell. Page Up and Page Down change the pair.

                        Reorder flattens a parse into the other word order. Decode trains a translation system and shows how it translates; Rules has its tables, Metrics scores alignments and translations, and Experiments compares many systems.

                        In Annotate, ? shows every key. The manual is in the folder docs.""")),
                Menus.item("About Chiasma", "", () -> tell("Chiasma " + version, """
                        A workbench for word alignment, parsing and statistical translation, under the Apache License 2.0.

                        The sample corpora are model-written, and their gold and trees are model-labelled.""")));
    }

    private void tell(String title, String text) {
        Dialogs.of(window.stage(), "Chiasma", Dialogs.message(title, text), ButtonType.CLOSE)
                .show();
    }
}
