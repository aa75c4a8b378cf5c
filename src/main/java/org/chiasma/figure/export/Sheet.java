package org.chiasma.figure.export;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.chart.Chart;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.text.InputException;

/** A drawing and its legend, cropped to their ink and given a size on paper. Every format writes the same sheet. */
public final class Sheet {
    static final double POINTS_PER_INCH = 72;

    private static final double POINTS_PER_CM = POINTS_PER_INCH / 2.54;
    private static final double MARGIN = 1.5;
    private static final double LEGEND_GAP = 8;
    private static final double NARROWEST_LEGEND = 300;

    /** PDF readers stop at 508 cm, and TeX at 575. */
    private static final int LONGEST_PAGE_CM = 500;

    /** The shapes of page that panels are arranged for, in order of preference. */
    private static final List<Double> ASPECTS = List.of(2.5, 1.0, 0.1);

    private final Figure figure;
    private final Typeface typeface;
    private final double scale;
    private final ExportSettings settings;

    private Sheet(List<Mark> marks, ExportSettings settings) {
        this.typeface = Typeface.suiting(words(marks));
        this.figure = cropped(marks, typeface);
        this.scale = Math.min(wantedScale(settings), settings.widthCm() * POINTS_PER_CM / figure.width());
        this.settings = settings;
    }

    /** Lays the drawing out. Of the ways to arrange its panels, the one that needs least shrinking is taken. */
    public static Sheet of(Drawing drawing, Look.Form form, ExportSettings settings) {
        Sheet best = arranged(drawing, form, settings, ASPECTS.get(0));
        for (double aspect : ASPECTS.subList(1, ASPECTS.size())) {
            if (best.isShrunk()) {
                Sheet narrower = arranged(drawing, form, settings, aspect);
                best = narrower.scale > best.scale ? narrower : best;
            }
        }
        return best;
    }

    public double widthCm() {
        return widthPoints() / POINTS_PER_CM;
    }

    public double heightCm() {
        return heightPoints() / POINTS_PER_CM;
    }

    /** The size in points that the words came out at. */
    public double fontSize() {
        return scale * Lettering.WORD_SIZE;
    }

    /** Whether the words had to be smaller than was asked for. */
    public boolean isShrunk() {
        return scale < wantedScale(settings);
    }

    /** The width of a PNG in pixels. */
    public int pixelWidth() {
        return Png.pixels(widthPoints(), settings.dpi());
    }

    /** The height of a PNG in pixels. */
    public int pixelHeight() {
        return Png.pixels(heightPoints(), settings.dpi());
    }

    public Legibility legibility() {
        return new Legibility(fontSize(), typeface.lacking(words(figure.marks())));
    }

    /** Fails if the sheet is too large for a format. */
    public void check(ExportFormat format) throws InputException {
        double side = Math.max(widthCm(), heightCm());
        if (format == ExportFormat.PNG) {
            Png.checkSize(this);
        } else if (format != ExportFormat.SVG && side > LONGEST_PAGE_CM) {
            String cause = "The figure would be " + Math.round(side) + " cm long, and the limit for " + format.title()
                    + " is " + LONGEST_PAGE_CM + " cm.";
            throw new InputException("", 0, cause, "Choose a smaller width or font size, or SVG.");
        }
    }

    /** The sheet as a PNG shows it; refused if that is too large. */
    public BufferedImage image() throws InputException {
        check(ExportFormat.PNG);
        return Png.image(this, settings.dpi());
    }

    /** The sheet at whatever resolution makes it fill a box of pixels. */
    public BufferedImage imageWithin(int width, int height) {
        return Png.image(this, POINTS_PER_INCH * Math.min(width / widthPoints(), height / heightPoints()));
    }

    Typeface typeface() {
        return typeface;
    }

    Figure figure() {
        return figure;
    }

    ExportSettings settings() {
        return settings;
    }

    /** Points to a unit of the figure. */
    double scale() {
        return scale;
    }

    double widthPoints() {
        return figure.width() * scale;
    }

    double heightPoints() {
        return figure.height() * scale;
    }

    /** The colour as {@code 0xRRGGBB}. */
    int rgb(Role role) {
        return (settings.greyscale() ? Palette.GREY : Palette.LIGHT).rgb(role);
    }

    private static double wantedScale(ExportSettings settings) {
        return settings.fontSize() / Lettering.WORD_SIZE;
    }

    private static Sheet arranged(Drawing drawing, Look.Form form, ExportSettings settings, double aspect) {
        Look look = new Look(form, settings.mirrorRightToLeft(), aspect, Typeface.GENERAL::width);
        double room = settings.widthCm() * POINTS_PER_CM / wantedScale(settings) - 2 * MARGIN;
        Figure body =
                drawing instanceof Chart chart && Double.isFinite(room) ? chart.figure(room) : drawing.figure(look);
        Sketch sketch = new Sketch(look.metrics());
        sketch.place(body, -body.width() / 2, 0);
        if (settings.legend()) {
            Figure legend = drawing.legend(look, Math.max(body.width(), Math.min(room, NARROWEST_LEGEND)));
            sketch.place(legend, -legend.width() / 2, body.height() + LEGEND_GAP);
        }
        return new Sheet(sketch.finish().marks(), settings);
    }

    private static String words(List<Mark> marks) {
        return marks.stream()
                .filter(Mark.Text.class::isInstance)
                .map(mark -> ((Mark.Text) mark).text())
                .collect(Collectors.joining(" "));
    }

    private static Figure cropped(List<Mark> marks, Typeface typeface) {
        Rectangle2D ink = marks.stream()
                .map(mark -> inkOf(mark, typeface))
                .filter(bounds -> !bounds.isEmpty())
                .reduce(Rectangle2D::createUnion)
                .orElseGet(() -> new Rectangle2D.Double(0, 0, 2, 2));
        List<Mark> moved = marks.stream()
                .map(mark -> mark.moved(MARGIN - ink.getX(), MARGIN - ink.getY()))
                .toList();
        return new Figure(ink.getWidth() + 2 * MARGIN, ink.getHeight() + 2 * MARGIN, moved, List.of());
    }

    private static Rectangle2D inkOf(Mark mark, Typeface typeface) {
        if (mark instanceof Mark.Fill fill) {
            return fill.shape().getBounds2D();
        }
        if (mark instanceof Mark.Line line) {
            return line.pen().stroke().createStrokedShape(line.shape()).getBounds2D();
        }
        return typeface.outline((Mark.Text) mark).getBounds2D();
    }
}
