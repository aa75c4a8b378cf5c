package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.export.FigureExport;
import org.chiasma.figure.export.Sheet;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a figure is set for the page. */
final class PageOptions {
    private static final Pattern LENGTH = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(cm|mm|in|pt|)");
    private static final double CM_PER_INCH = 2.54;
    private static final int LONGEST_DEFAULT_SIDE = 6000;

    /** TeX's point, in which {@code \the\columnwidth} is given. */
    private static final double POINTS_PER_INCH = 72.27;

    @Option(
            names = "--width",
            paramLabel = "WIDTH",
            description = "Shrinks a wider figure to: natural (default: no limit), column (7.7 cm), text (16 cm),"
                    + " or a length in cm, mm, in or pt.")
    String width = "natural";

    @Option(names = "--font-size", paramLabel = "POINTS", description = "The size of the words; 9 by default.")
    double fontSize = ExportSettings.DEFAULTS.fontSize();

    @Option(names = "--no-legend", description = "Leaves the legend out.")
    boolean noLegend;

    @Option(
            names = {"--greyscale", "--grayscale"},
            description = "Uses greys instead of colours.")
    boolean greyscale;

    @Option(names = "--no-mirror", description = "Puts the words of a right-to-left side in left-to-right order.")
    boolean noMirror;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            description = "The resolution of a PNG; by default 300, or less for one very large figure.")
    @Nullable
    Integer dpi;

    @Option(names = "--standalone", description = "Makes TikZ a whole document instead of a snippet.")
    boolean standalone;

    ExportSettings settings(Terminal terminal) {
        try {
            int resolution = dpi == null ? ExportSettings.DEFAULTS.dpi() : dpi;
            return new ExportSettings(widthCm(), fontSize, !noLegend, greyscale, !noMirror, resolution, standalone);
        } catch (IllegalArgumentException unusable) {
            throw terminal.wrongUsage(String.valueOf(unusable.getMessage()));
        }
    }

    /** Writes one figure, and says how large it came out. */
    void write(Drawing drawing, Look.Form form, ExportSettings settings, Path output, Terminal terminal)
            throws IOException {
        ExportFormat format = ExportFormat.of(output);
        boolean pixels = format == ExportFormat.PNG;
        ExportSettings suited = pixels ? suitedTo(Sheet.of(drawing, form, settings), settings) : settings;
        Sheet sheet = FigureExport.write(drawing, form, suited, output);
        terminal.note(String.format(
                Locale.ROOT,
                "Wrote %s: %.1f × %.1f cm%s, words at %.1f pt.",
                output,
                sheet.widthCm(),
                sheet.heightCm(),
                pixels ? " at " + suited.dpi() + " dpi" : "",
                sheet.fontSize()));
        sheet.legibility().warnings(format).forEach(terminal::warn);
    }

    /** Unless the user has chosen a resolution, one at which this sheet's PNG is of a size that viewers can open. */
    private ExportSettings suitedTo(Sheet sheet, ExportSettings settings) {
        int side = Math.max(sheet.pixelWidth(), sheet.pixelHeight());
        if (dpi != null || side <= LONGEST_DEFAULT_SIDE) {
            return settings;
        }
        return settings.withDpi(Math.max(ExportSettings.LOWEST_DPI, settings.dpi() * LONGEST_DEFAULT_SIDE / side));
    }

    private double widthCm() {
        String word = width.toLowerCase(Locale.ROOT);
        return switch (word) {
            case "natural" -> ExportSettings.NATURAL;
            case "column" -> ExportSettings.ONE_COLUMN;
            case "text" -> ExportSettings.TEXT_WIDTH;
            default -> centimetres(word);
        };
    }

    private static double centimetres(String length) {
        Matcher parts = LENGTH.matcher(length);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "--width takes natural, column, text or a length such as 12cm, not " + Wording.quote(length) + ".");
        }
        double number = Double.parseDouble(parts.group(1));
        return switch (parts.group(2)) {
            case "mm" -> number / 10;
            case "in" -> number * CM_PER_INCH;
            case "pt" -> number * CM_PER_INCH / POINTS_PER_INCH;
            default -> number;
        };
    }
}
