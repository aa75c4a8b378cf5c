package org.chiasma.figure.export;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.AttributedString;
import java.util.Locale;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.export.internal.CjkStyle;

/**
 * Shapes text in the system's sans serif. Java's logical font is the one that falls back to other fonts for the
 * characters it lacks, and {@link TextLayout} joins and orders right-to-left scripts. The fallback knows nothing of
 * languages, so the font for Chinese, Japanese and Korean is chosen here.
 */
final class Typeface {
    /** Leaves every choice to the system. Its widths serve all typefaces, since CJK characters are square. */
    static final Typeface GENERAL = new Typeface(Font.SANS_SERIF);

    /** Text is shaped at this size and scaled, so that hinting does not distort the outlines. */
    private static final int EM = 200;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private final Font regular = new Font(Font.SANS_SERIF, Font.PLAIN, EM);
    private final Font bold = new Font(Font.SANS_SERIF, Font.BOLD, EM);
    private final Font cjkRegular;
    private final Font cjkBold;

    private Typeface(String cjkFamily) {
        cjkRegular = new Font(cjkFamily, Font.PLAIN, EM);
        cjkBold = new Font(cjkFamily, Font.BOLD, EM);
    }

    /** The typeface for a figure with these words. */
    static Typeface suiting(String words) {
        if (words.codePoints().noneMatch(CjkStyle::covers)) {
            return GENERAL;
        }
        return CjkStyle.of(words).families().stream()
                .filter(family ->
                        new Font(family, Font.PLAIN, EM).getFamily(Locale.ROOT).equals(family))
                .findFirst()
                .map(Typeface::new)
                .orElse(GENERAL);
    }

    double width(String text, Lettering lettering) {
        return text.isEmpty() ? 0 : layout(text, lettering).getAdvance() * lettering.size() / EM;
    }

    /** The glyphs of a text, in its place in the figure. */
    Shape outline(Mark.Text text) {
        if (text.text().isEmpty()) {
            return new Path2D.Double();
        }
        AffineTransform place = baseline(text);
        place.scale(text.lettering().size() / EM, text.lettering().size() / EM);
        return place.createTransformedShape(
                layout(text.text(), text.lettering()).getOutline(null));
    }

    /** Leads from the left end of the text's baseline to the figure's coordinates. */
    AffineTransform baseline(Mark.Text text) {
        AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
        place.rotate(-Math.toRadians(text.angle()));
        place.translate(-text.anchor().share() * width(text.text(), text.lettering()), text.baselineDrop());
        return place;
    }

    /** The characters of a text that have no glyph, each once. */
    String lacking(String text) {
        StringBuilder lacking = new StringBuilder();
        text.codePoints()
                .distinct()
                .filter(character -> !regular.canDisplay(character) && !takesCjkFont(character))
                .forEach(lacking::appendCodePoint);
        return lacking.toString();
    }

    private boolean takesCjkFont(int character) {
        return CjkStyle.covers(character) && cjkRegular.canDisplay(character);
    }

    private TextLayout layout(String text, Lettering lettering) {
        AttributedString styled = new AttributedString(text);
        styled.addAttribute(TextAttribute.FONT, lettering.bold() ? bold : regular);
        int start = 0;
        for (int character : text.codePoints().toArray()) {
            int end = start + Character.charCount(character);
            if (takesCjkFont(character)) {
                styled.addAttribute(TextAttribute.FONT, lettering.bold() ? cjkBold : cjkRegular, start, end);
            }
            start = end;
        }
        return new TextLayout(styled.getIterator(), UNHINTED);
    }
}
