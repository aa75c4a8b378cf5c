package org.chiasma.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.text.AtomicFile;

/** Writes one figure. The same drawing, settings and installed fonts give the same bytes. */
public final class FigureExport {
    private FigureExport() {}

    /** Writes the file whole or not at all, in the format of its extension, and returns what was written. */
    public static Sheet write(Drawing drawing, Look.Form form, ExportSettings settings, Path file) throws IOException {
        ExportFormat format = ExportFormat.of(file);
        Sheet sheet = Sheet.of(drawing, form, settings);
        AtomicFile.writeBytes(file, out -> write(sheet, format, out));
        return sheet;
    }

    /** Writes a sheet to a stream, which stays open. */
    public static void write(Sheet sheet, ExportFormat format, OutputStream out) throws IOException {
        sheet.check(format);
        switch (format) {
            case SVG -> out.write(Svg.source(sheet).getBytes(UTF_8));
            case TIKZ -> out.write(Tikz.source(sheet).getBytes(UTF_8));
            case PNG -> Png.write(sheet, out);
            case PDF -> {
                try (Pdf pdf = new Pdf()) {
                    pdf.add(sheet);
                    pdf.write(out);
                }
            }
        }
    }
}
