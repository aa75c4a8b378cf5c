package org.chiasma.figure.chart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Ink;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.jspecify.annotations.Nullable;

/** Turns what is painted on it into marks. Figures have no clipping, so shapes are cut as they are recorded. */
final class RecordingGraphics extends AbstractGraphics2D {
    /** The palette to paint with: no two roles share a colour in it, so a colour gives its role back. */
    static final Palette PALETTE = Palette.LIGHT;

    private final List<Mark> marks;
    private final Graphics2D measuring;

    RecordingGraphics() {
        super(true);
        gc = new GraphicContext();
        marks = new ArrayList<>();
        measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        measuring.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        measuring.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    private RecordingGraphics(RecordingGraphics original) {
        super(original);
        marks = original.marks;
        measuring = original.measuring;
    }

    Figure figure(double width, double height) {
        return new Figure(width, height, marks, List.of());
    }

    @Override
    public void fill(Shape shape) {
        Shape clip = getClip();
        Shape visible = shape;
        if (clip != null && !clip.contains(shape.getBounds2D())) {
            Area inside = new Area(shape);
            inside.intersect(new Area(clip));
            visible = inside;
        }
        if (ink().opacity() > 0 && !visible.getBounds2D().isEmpty()) {
            marks.add(new Mark.Fill(getTransform().createTransformedShape(visible), ink()));
        }
    }

    @Override
    public void draw(Shape shape) {
        if (getStroke() instanceof BasicStroke stroke && isUncut(shape.getBounds2D())) {
            Pen pen = new Pen(ink(), stroke.getLineWidth() * magnification(), Dashes.of(stroke));
            marks.add(new Mark.Line(getTransform().createTransformedShape(shape), pen));
        } else {
            fill(getStroke().createStrokedShape(shape));
        }
    }

    /** Anchors the text at its middle, where a typeface of other widths displaces it least. */
    @Override
    public void drawString(String text, float x, float y) {
        if (text.isBlank()) {
            return;
        }
        Font font = getFont();
        Lettering lettering = new Lettering(font.getSize2D() * magnification(), font.isBold(), ink().role());
        AffineTransform transform = getTransform();
        double angle = Math.toDegrees(Math.atan2(-transform.getShearY(), transform.getScaleX()));
        double drop = new Mark.Text(text, 0, 0, lettering, Mark.Anchor.CENTRE, 0).baselineDrop() / magnification();
        double width = font.getStringBounds(text, getFontRenderContext()).getWidth();
        Point2D middle = transform.transform(new Point2D.Double(x + width / 2, y - drop), null);
        marks.add(new Mark.Text(text, middle.getX(), middle.getY(), lettering, Mark.Anchor.CENTRE, angle));
    }

    @Override
    public void drawString(AttributedCharacterIterator styled, float x, float y) {
        StringBuilder text = new StringBuilder();
        for (char next = styled.first(); next != AttributedCharacterIterator.DONE; next = styled.next()) {
            text.append(next);
        }
        drawString(text.toString(), x, y);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measuring.getFontMetrics(font);
    }

    @Override
    public FontRenderContext getFontRenderContext() {
        return measuring.getFontRenderContext();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measuring.getDeviceConfiguration();
    }

    @Override
    public Graphics create() {
        return new RecordingGraphics(this);
    }

    @Override
    public void dispose() {
        // The marks outlive every copy, and nothing else is held.
    }

    @Override
    public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
        throw noPixels();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
        throw noPixels();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw noPixels();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw noPixels();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw noPixels();
    }

    @Override
    public void setXORMode(Color colour) {
        throw noPixels();
    }

    private static UnsupportedOperationException noPixels() {
        return new UnsupportedOperationException("A chart must be made of shapes and text to be recorded");
    }

    /** Whether a line with these bounds is inside the clip, or on its edge. */
    private boolean isUncut(Rectangle2D bounds) {
        Shape clip = getClip();
        if (clip == null) {
            return true;
        }
        Rectangle2D limit = clip.getBounds2D();
        return bounds.getMinX() >= limit.getMinX() - 1
                && bounds.getMaxX() <= limit.getMaxX() + 1
                && bounds.getMinY() >= limit.getMinY() - 1
                && bounds.getMaxY() <= limit.getMaxY() + 1;
    }

    private double magnification() {
        return Math.sqrt(Math.abs(getTransform().getDeterminant()));
    }

    private Ink ink() {
        Color colour = getColor();
        Role nearest = Arrays.stream(Role.values())
                .min(Comparator.comparingInt(role -> distance(colour, new Color(PALETTE.rgb(role)))))
                .orElseThrow();
        double layer = getComposite() instanceof AlphaComposite composite ? composite.getAlpha() : 1;
        return nearest.ink(layer * colour.getAlpha() / 255);
    }

    private static int distance(Color one, Color other) {
        return Math.abs(one.getRed() - other.getRed())
                + Math.abs(one.getGreen() - other.getGreen())
                + Math.abs(one.getBlue() - other.getBlue());
    }
}
