package org.chiasma.figure.export;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;

/**
 * Exports the figures of consecutive pairs. Pairs without a drawing are skipped. No file appears or changes until all
 * are drawn, so a cancel or a failure leaves things as they were.
 *
 * @param first the first pair, from 0
 * @param last the last pair, included
 */
public record RangeExport(Source source, int first, int last, Look.Form form, ExportSettings settings) {
    private static final double DRAWING_SHARE = 0.95;

    /** Makes the drawing of a pair, counted from 0, if there is one. */
    @FunctionalInterface
    public interface Source {
        Optional<Drawing> of(int pair) throws IOException;
    }

    /** How many pairs were written and skipped, and the worst that can be said of any figure's words. */
    public record Outcome(int written, int skipped, Legibility legibility) {
        private Outcome with(Sheet sheet) {
            return new Outcome(written + 1, skipped - 1, legibility.worst(sheet.legibility()));
        }
    }

    @FunctionalInterface
    private interface Destination {
        void add(int pair, Sheet sheet) throws IOException;
    }

    public RangeExport {
        if (first < 0 || last < first) {
            throw new IllegalArgumentException("There are no pairs from " + first + " to " + last);
        }
    }

    /** Writes one PDF with a page for each pair, cut to its figure. */
    public Outcome writePdf(Path file, Progress progress) throws IOException {
        AtomicFile.checkWritable(file);
        try (Pdf pdf = new Pdf()) {
            Outcome outcome = drawAll(ExportFormat.PDF, progress, (pair, sheet) -> pdf.add(sheet));
            AtomicFile.writeBytes(file, out -> pdf.write(cancellable(out, progress)));
            return outcome;
        }
    }

    /** Writes a file for each pair, named by {@link #fileOf}, in the format of the extension. */
    public Outcome writeFiles(Path file, Progress progress) throws IOException {
        ExportFormat format = ExportFormat.of(file);
        AtomicFile.checkWritable(fileOf(file, first));
        Path staging = Files.createTempDirectory(file.toAbsolutePath().getParent(), ".chiasma-");
        try {
            List<Path> targets = new ArrayList<>();
            Outcome outcome = drawAll(format, progress, (pair, sheet) -> {
                Path target = fileOf(file, pair);
                AtomicFile.checkWritable(target);
                AtomicFile.writeBytes(
                        staging.resolve(target.getFileName()), out -> FigureExport.write(sheet, format, out));
                targets.add(target);
            });
            for (Path target : targets) {
                Files.move(staging.resolve(target.getFileName()), target, StandardCopyOption.ATOMIC_MOVE);
            }
            return outcome;
        } finally {
            remove(staging);
        }
    }

    /** The name with the pair's number, from 1, before its extension: {@code a.svg} gives {@code a-07.svg}. */
    public Path fileOf(Path file, int pair) throws InputException {
        String name = String.valueOf(file.getFileName());
        int dot = name.length()
                - (name.toLowerCase(Locale.ROOT).endsWith(".gz") ? ".gz".length() : 0)
                - ExportFormat.of(file).extension().length();
        String number = Integer.toString(pair + 1);
        String zeros = "0".repeat(Math.max(0, Integer.toString(last + 1).length() - number.length()));
        return file.resolveSibling(name.substring(0, dot) + "-" + zeros + number + name.substring(dot));
    }

    private Outcome drawAll(ExportFormat format, Progress progress, Destination destination) throws IOException {
        int count = last - first + 1;
        Progress drawing = progress.part("Drawing", 0, DRAWING_SHARE);
        Outcome outcome = new Outcome(0, count, new Legibility(settings.fontSize(), ""));
        for (int pair = first; pair <= last; pair++) {
            drawing.report((pair - first) / (double) count);
            Optional<Drawing> found = source.of(pair);
            if (found.isPresent()) {
                Sheet sheet = Sheet.of(found.get(), form, settings);
                check(sheet, format, pair);
                destination.add(pair, sheet);
                outcome = outcome.with(sheet);
            }
        }
        drawing.report(1);
        if (outcome.written() == 0) {
            String cause = "There is nothing to draw for pairs " + (first + 1) + " to " + (last + 1) + ".";
            throw new InputException("", 0, cause, "Choose pairs that have words and an alignment.");
        }
        return outcome;
    }

    private static void check(Sheet sheet, ExportFormat format, int pair) throws InputException {
        try {
            sheet.check(format);
        } catch (InputException tooLarge) {
            throw new InputException("", 0, "Pair " + (pair + 1) + ": " + tooLarge.getMessage(), "");
        }
    }

    private static OutputStream cancellable(OutputStream raw, Progress progress) {
        return new FilterOutputStream(raw) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                progress.checkCancelled();
                out.write(bytes, offset, length);
            }
        };
    }

    private static void remove(Path folder) throws IOException {
        try (Stream<Path> left = Files.list(folder)) {
            for (Path file : left.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
