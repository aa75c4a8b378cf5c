package org.chiasma.figure.export;

/**
 * How a figure is set for the page. It is drawn with its words at {@code fontSize}, and made smaller if it would then
 * be wider than {@code widthCm}. A chart fills the width instead.
 *
 * @param widthCm the widest that the figure may be, or {@link #NATURAL}
 * @param fontSize the size of the words in points
 * @param mirrorRightToLeft whether a side in a right-to-left script runs from the right
 * @param dpi the resolution of a PNG
 * @param standalone whether TikZ is a whole document rather than a snippet
 */
public record ExportSettings(
        double widthCm,
        double fontSize,
        boolean legend,
        boolean greyscale,
        boolean mirrorRightToLeft,
        int dpi,
        boolean standalone) {
    /** No limit on the width. */
    public static final double NATURAL = Double.POSITIVE_INFINITY;

    /** A column of a two-column A4 paper, as in the ACL style. */
    public static final double ONE_COLUMN = 7.7;

    /** Both columns of such a paper. */
    public static final double TEXT_WIDTH = 16;

    public static final int LOWEST_DPI = 30;

    public static final ExportSettings DEFAULTS = new ExportSettings(NATURAL, 9, true, false, true, 300, false);

    /** Throws {@link IllegalArgumentException}, with a sentence for the user, if a number is out of range. */
    public ExportSettings {
        if (widthCm != NATURAL) {
            check(widthCm, 1, 500, "The width must be from 1 to 500 cm.");
        }
        check(fontSize, 2, 72, "The font size must be from 2 to 72 points.");
        check(dpi, LOWEST_DPI, 2400, "The resolution must be from 30 to 2400 dpi.");
    }

    public ExportSettings withWidthCm(double width) {
        return new ExportSettings(width, fontSize, legend, greyscale, mirrorRightToLeft, dpi, standalone);
    }

    public ExportSettings withFontSize(double points) {
        return new ExportSettings(widthCm, points, legend, greyscale, mirrorRightToLeft, dpi, standalone);
    }

    public ExportSettings withLegend(boolean shown) {
        return new ExportSettings(widthCm, fontSize, shown, greyscale, mirrorRightToLeft, dpi, standalone);
    }

    public ExportSettings withGreyscale(boolean grey) {
        return new ExportSettings(widthCm, fontSize, legend, grey, mirrorRightToLeft, dpi, standalone);
    }

    public ExportSettings withMirrorRightToLeft(boolean mirror) {
        return new ExportSettings(widthCm, fontSize, legend, greyscale, mirror, dpi, standalone);
    }

    public ExportSettings withDpi(int resolution) {
        return new ExportSettings(widthCm, fontSize, legend, greyscale, mirrorRightToLeft, resolution, standalone);
    }

    public ExportSettings withStandalone(boolean document) {
        return new ExportSettings(widthCm, fontSize, legend, greyscale, mirrorRightToLeft, dpi, document);
    }

    private static void check(double value, double least, double most, String message) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(message);
        }
    }
}
