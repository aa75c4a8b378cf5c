package org.chiasma.ui.metrics;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.chiasma.task.Job;
import org.chiasma.text.Diagnostic;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.ReadingReport;
import org.chiasma.ui.state.Latest;

/** The foot of an import dialog: what the files were understood as, worked out as the user types. */
final class ImportPreview {
    final ReadingReport node = new ReadingReport(84);

    private final BooleanProperty unusable = new SimpleBooleanProperty(true);
    private final Latest latest = new Latest(this::fail);

    /** Opens a dialog whose Import button works while the last check has passed. */
    void open(Window owner, String title, Region content, Runnable start) {
        ButtonType proceed = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Dialogs.of(owner, title, content, proceed, ButtonType.CANCEL);
        Dialogs.onPress(dialog, proceed, "import", () -> {
                    dialog.close();
                    start.run();
                })
                .disableProperty()
                .bind(unusable);
        dialog.setOnHidden(event -> latest.cancel());
        dialog.show();
    }

    /** Says what is still needed. */
    void hint(String text) {
        latest.cancel();
        unusable.set(true);
        node.hint(text);
    }

    void check(Job<List<Diagnostic>> read) {
        unusable.set(true);
        latest.compute(read, diagnostics -> {
            node.understood("", diagnostics);
            unusable.set(false);
        });
    }

    void fail(Throwable failure) {
        node.fail(failure);
    }
}
