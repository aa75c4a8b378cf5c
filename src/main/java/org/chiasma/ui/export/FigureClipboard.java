package org.chiasma.ui.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.export.FigureExport;
import org.chiasma.figure.export.Sheet;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;

/** Puts a figure on the clipboard. It is drawn in the background, and a toast says when it is there. */
public final class FigureClipboard {
    /** A picture on the clipboard is held uncompressed, several times over. */
    private static final int LONGEST_SIDE = 6000;

    private FigureClipboard() {}

    /** Copies the selected pair's figure as a picture, with the default settings. */
    public static void copy(Session session, Exportable exportable) {
        ExportSettings settings = ExportSettings.DEFAULTS.withMirrorRightToLeft(
                session.settings().mirror().get());
        copy(session, ExportRequest.single(exportable, ExportFormat.PNG, settings));
    }

    static void copy(Session session, ExportRequest request) {
        String what = request.format().isText() ? request.format().title() + " source" : "a picture";
        session.tasks()
                .start(
                        new BackgroundTask<>(
                                "Copying the figure",
                                progress -> content(request.firstPage(progress).sheet(), request.format())),
                        content -> put(session, content, "the figure as " + what),
                        failure -> session.messages().error("The figure was not copied", failure));
    }

    static void put(Session session, ClipboardContent content, String what) {
        boolean taken = Clipboard.getSystemClipboard().setContent(content);
        session.messages().toast(taken ? "Copied " + what : "The clipboard did not take " + what);
    }

    private static ClipboardContent content(Sheet sheet, ExportFormat format) throws IOException {
        ClipboardContent content = new ClipboardContent();
        if (format.isText()) {
            ByteArrayOutputStream source = new ByteArrayOutputStream();
            FigureExport.write(sheet, format, source);
            content.putString(source.toString(UTF_8));
        } else {
            boolean fits = Math.max(sheet.pixelWidth(), sheet.pixelHeight()) <= LONGEST_SIDE;
            BufferedImage image = fits ? sheet.image() : sheet.imageWithin(LONGEST_SIDE, LONGEST_SIDE);
            content.putImage(SwingFXUtils.toFXImage(image, null));
        }
        return content;
    }
}
