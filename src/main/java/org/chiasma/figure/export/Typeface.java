package org.chiasma.figure.export;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;

/**
 * Shapes text in the system's sans serif. Java's logical font is the one that falls back to other fonts for the
 * characters it lacks, and {@link TextLayout} joins and orders right-to-left scripts.
 */
final class Typeface {
    /** Text is shaped at this size and scaled, so that hinting does not distort the outlines. */
    private static final int EM = 200;

    private static final Font REGULAR = new Font(Font.SANS_SERIF, Font.PLAIN, EM);
    private static final Font BOLD = new Font(Font.SANS_SERIF, Font.BOLD, EM);
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private Typeface() {}

    static double width(String text, Lettering lettering) {
        return text.isEmpty() ? 0 : layout(text, lettering).getAdvance() * lettering.size() / EM;
    }

    /** The glyphs of a text, in its place in the figure. */
    static Shape outline(Mark.Text text) {
        if (text.text().isEmpty()) {
            return new Path2D.Double();
        }
        AffineTransform place = baseline(text);
        place.scale(text.lettering().size() / EM, text.lettering().size() / EM);
        return place.createTransformedShape(
                layout(text.text(), text.lettering()).getOutline(null));
    }

    /** Leads from the left end of the text's baseline to the figure's coordinates. */
    static AffineTransform baseline(Mark.Text text) {
        AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
        place.rotate(-Math.toRadians(text.angle()));
        place.translate(-text.anchor().share() * width(text.text(), text.lettering()), text.baselineDrop());
        return place;
    }

    private static TextLayout layout(String text, Lettering lettering) {
        return new TextLayout(text, lettering.bold() ? BOLD : REGULAR, UNHINTED);
    }
}
