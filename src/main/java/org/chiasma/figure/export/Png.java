package org.chiasma.figure.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.chiasma.figure.Ink;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.text.InputException;

/** Draws a sheet in pixels, and writes them with their resolution. */
final class Png implements Surface {
    /** 300 MB in memory. Image viewers start to refuse files at about this size. */
    private static final long MOST_PIXELS = 100_000_000;

    private static final String METADATA = "javax_imageio_png_1.0";
    private static final double METRES_PER_INCH = 0.0254;

    private final Sheet sheet;
    private final Graphics2D graphics;

    private Png(Sheet sheet, Graphics2D graphics) {
        this.sheet = sheet;
        this.graphics = graphics;
    }

    static int pixels(double points, double dpi) {
        return (int) Math.max(1, Math.round(points * dpi / Sheet.POINTS_PER_INCH));
    }

    static void checkSize(Sheet sheet) throws InputException {
        int dpi = sheet.settings().dpi();
        long width = pixels(sheet.widthPoints(), dpi);
        long height = pixels(sheet.heightPoints(), dpi);
        if (width * height > MOST_PIXELS) {
            String cause = String.format(
                    Locale.ROOT,
                    "At %d dpi the picture would have %,d × %,d pixels, and the limit is %d million.",
                    dpi,
                    width,
                    height,
                    MOST_PIXELS / 1_000_000);
            throw new InputException("", 0, cause, "Lower the resolution or the width, or choose SVG or PDF.");
        }
    }

    static BufferedImage image(Sheet sheet, double dpi) {
        BufferedImage image = new BufferedImage(
                pixels(sheet.widthPoints(), dpi), pixels(sheet.heightPoints(), dpi), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(new Color(sheet.rgb(Role.BACKGROUND)));
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            double scale = sheet.scale() * dpi / Sheet.POINTS_PER_INCH;
            graphics.scale(scale, scale);
            new Png(sheet, graphics).draw(sheet.figure());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    static void write(Sheet sheet, OutputStream out) throws IOException {
        BufferedImage image = image(sheet, sheet.settings().dpi());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(METADATA, resolution(sheet.settings().dpi()));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    @Override
    public void fill(Shape shape, Ink ink) {
        use(ink);
        graphics.fill(shape);
    }

    @Override
    public void line(Shape shape, Pen pen) {
        use(pen.ink());
        graphics.setStroke(pen.stroke());
        graphics.draw(shape);
    }

    @Override
    public void text(Mark.Text text) {
        fill(sheet.typeface().outline(text), text.lettering().role().ink());
    }

    private void use(Ink ink) {
        int alpha = (int) Math.round(255 * ink.opacity());
        graphics.setColor(new Color(alpha << 24 | sheet.rgb(ink.role()), true));
    }

    private static IIOMetadataNode resolution(int dpi) {
        String perMetre = Long.toString(Math.round(dpi / METRES_PER_INCH));
        IIOMetadataNode physical = new IIOMetadataNode("pHYs");
        physical.setAttribute("pixelsPerUnitXAxis", perMetre);
        physical.setAttribute("pixelsPerUnitYAxis", perMetre);
        physical.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(physical);
        return root;
    }
}
