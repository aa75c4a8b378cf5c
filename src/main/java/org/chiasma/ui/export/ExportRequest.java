package org.chiasma.ui.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.export.FigureExport;
import org.chiasma.figure.export.RangeExport;
import org.chiasma.figure.export.Sheet;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.state.Exportable;

/**
 * All that the export dialog has been told but the file, as a value that may leave the JavaFX thread.
 *
 * @param first the first pair, from 0
 * @param last the last pair, included
 */
record ExportRequest(
        Exportable figure, ExportFormat format, ExportSettings settings, Scope scope, int first, int last) {
    enum Scope {
        SINGLE,
        FILE_EACH,
        ONE_PDF
    }

    /** The sheet of a pair, counted from 0. */
    record Page(int pair, Sheet sheet) {}

    /** The outcome in a line, and anything that the user should know about it. */
    record Report(String summary, List<String> warnings) {}

    static ExportRequest single(Exportable figure, ExportFormat format, ExportSettings settings) {
        return new ExportRequest(figure, format, settings, Scope.SINGLE, figure.pair(), figure.pair());
    }

    /** A name for the file, without its extension. */
    String stem() {
        return figure.name()
                + switch (scope) {
                    case SINGLE -> figure.pairCount() == 0 ? "" : "-" + (first + 1);
                    case FILE_EACH -> "";
                    case ONE_PDF -> "-" + (first + 1) + "-" + (last + 1);
                };
    }

    /** The first pair that has a drawing. */
    Page firstPage(Progress progress) throws IOException {
        for (int pair = first; pair <= last; pair++) {
            progress.checkCancelled();
            Optional<Drawing> drawing = figure.source().of(pair);
            if (drawing.isPresent()) {
                return new Page(pair, Sheet.of(drawing.get(), figure.form(), settings));
            }
        }
        String pairs = first == last ? "this pair" : "these pairs";
        throw new InputException("", 0, "There is nothing to draw for " + pairs + ".", "");
    }

    /** Every file that may be written when the user names this one. */
    List<Path> targets(Path file) throws InputException {
        if (scope != Scope.FILE_EACH) {
            return List.of(file);
        }
        List<Path> targets = new ArrayList<>();
        for (int pair = first; pair <= last; pair++) {
            targets.add(range().fileOf(file, pair));
        }
        return targets;
    }

    Report write(Path file, Progress progress) throws IOException {
        if (scope == Scope.SINGLE) {
            Sheet sheet = firstPage(progress).sheet();
            AtomicFile.writeBytes(file, out -> {
                FigureExport.write(sheet, format, out);
                progress.checkCancelled();
            });
            // The preview has shown this figure's warnings.
            return new Report("Wrote " + file, List.of());
        }
        RangeExport.Outcome outcome =
                scope == Scope.ONE_PDF ? range().writePdf(file, progress) : range().writeFiles(file, progress);
        String written = scope == Scope.ONE_PDF
                ? Wording.count(outcome.written(), "page") + " to " + file
                : Wording.count(outcome.written(), "file") + " to " + file.getParent();
        String skipped = outcome.skipped() == 0
                ? ""
                : "; skipped " + Wording.count(outcome.skipped(), "pair") + " with no figure";
        return new Report("Wrote " + written + skipped, outcome.legibility().warnings(format));
    }

    private RangeExport range() {
        return new RangeExport(figure.source()::of, first, last, figure.form(), settings);
    }
}
