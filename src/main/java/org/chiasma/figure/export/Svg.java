package org.chiasma.figure.export;

import static org.chiasma.figure.export.PathSyntax.number;
import static org.chiasma.figure.export.PathSyntax.numbers;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Locale;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Ink;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;

/** Writes SVG 1.1. A word is its outline, which needs no font, under transparent text that can be found and copied. */
final class Svg implements Surface {
    private static final String ROOT = "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%spt\" height=\"%spt\""
            + " viewBox=\"0 0 %s\" stroke-linecap=\"round\" stroke-linejoin=\"round\" font-family=\"sans-serif\">";
    private static final String TEXT = "<text transform=\"translate(%s)%s\" font-size=\"%s\" textLength=\"%s\""
            + " lengthAdjust=\"spacingAndGlyphs\" fill-opacity=\"0\">%s</text>";

    private final Sheet sheet;
    private final StringBuilder out = new StringBuilder();

    private Svg(Sheet sheet) {
        this.sheet = sheet;
    }

    static String source(Sheet sheet) throws IOException {
        return new Svg(sheet).document();
    }

    private String document() throws IOException {
        Figure figure = sheet.figure();
        add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        add(ROOT.formatted(
                number(sheet.widthPoints()), number(sheet.heightPoints()), numbers(figure.width(), figure.height())));
        add("<rect width=\"100%\" height=\"100%\"" + paint("fill", Role.BACKGROUND.ink()) + "/>");
        draw(figure);
        add("</svg>");
        return out.toString();
    }

    @Override
    public void fill(Shape shape, Ink ink) {
        String rule = PathSyntax.isEvenOdd(shape) ? " fill-rule=\"evenodd\"" : "";
        path(paint("fill", ink) + rule, shape);
    }

    @Override
    public void line(Shape shape, Pen pen) {
        String dashes = pen.dash() == Pen.Dash.SOLID ? "" : " stroke-dasharray=\"" + numbers(pen.pattern()) + "\"";
        path(
                " fill=\"none\"" + paint("stroke", pen.ink()) + " stroke-width=\"" + number(pen.width()) + "\""
                        + dashes,
                shape);
    }

    @Override
    public void text(Mark.Text text) {
        AffineTransform start = sheet.typeface().baseline(text);
        add("<g>");
        fill(sheet.typeface().outline(text), text.lettering().role().ink());
        add(TEXT.formatted(
                numbers(start.getTranslateX(), start.getTranslateY()),
                text.angle() == 0 ? "" : " rotate(" + number(-text.angle()) + ")",
                number(text.lettering().size()),
                number(sheet.typeface().width(text.text(), text.lettering())),
                escaped(text.text())));
        add("</g>");
    }

    private void path(String attributes, Shape shape) {
        add("<path" + attributes + " d=\"" + PathSyntax.SVG.spell(shape) + "\"/>");
    }

    private String paint(String property, Ink ink) {
        String colour = String.format(Locale.ROOT, " %s=\"#%06x\"", property, sheet.rgb(ink.role()));
        return ink.opacity() < 1 ? colour + " " + property + "-opacity=\"" + number(ink.opacity()) + "\"" : colour;
    }

    /** Characters that XML forbids become U+FFFD. */
    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private void add(String line) {
        out.append(line).append('\n');
    }
}
