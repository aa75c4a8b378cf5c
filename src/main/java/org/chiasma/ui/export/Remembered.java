package org.chiasma.ui.export;

import java.nio.file.Path;
import javafx.stage.Window;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.table.TableFormat;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.state.Session;

/** What was last chosen in the export dialogs of a window. It lives in the window's properties, and ends with it. */
final class Remembered {
    ExportFormat format = ExportFormat.PDF;
    ExportSettings settings = ExportSettings.DEFAULTS;
    boolean onePdf = true;
    TableFormat tableFormat = TableFormat.CSV;
    Path folder;

    private Remembered(Path folder) {
        this.folder = folder;
    }

    static Remembered of(Window owner, Session session) {
        return (Remembered) Dialogs.mainWindow(owner)
                .getProperties()
                .computeIfAbsent(
                        Remembered.class,
                        key -> new Remembered(session.settings().home().toAbsolutePath()));
    }
}
