package org.chiasma.figure.export;

import static org.chiasma.figure.export.PathSyntax.number;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Ink;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.export.internal.LatexText;

/**
 * Writes a TikZ picture that can be edited by hand: words are nodes, and colours are named after their roles.
 * Coordinates are points on the page, since TeX cannot hold the larger numbers of a figure that has been shrunk.
 */
final class Tikz implements Surface {
    private static final String ANY_ENGINE = """
            % Compile with pdfLaTeX, XeLaTeX or LuaLaTeX.
            \\documentclass{standalone}
            \\usepackage{iftex,tikz}
            \\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\fi
            """;
    private static final String UNICODE_ENGINE = """
            % Compile with XeLaTeX or LuaLaTeX.
            \\documentclass{standalone}
            \\usepackage{tikz,fontspec}
            """;

    private final Sheet sheet;
    private final AffineTransform toPoints;
    private final LatexText words = new LatexText();
    private final Set<Role> roles = EnumSet.noneOf(Role.class);
    private final StringBuilder body = new StringBuilder();

    private Tikz(Sheet sheet) {
        this.sheet = sheet;
        this.toPoints = AffineTransform.getScaleInstance(sheet.scale(), sheet.scale());
    }

    static String source(Sheet sheet) throws IOException {
        Tikz tikz = new Tikz(sheet);
        String picture = tikz.picture();
        if (!sheet.settings().standalone()) {
            return tikz.words.requirements("tikz") + picture;
        }
        String preamble = tikz.words.needsFontspec() ? UNICODE_ENGINE : ANY_ENGINE;
        return preamble + "\\begin{document}%\n" + picture + "\\end{document}\n";
    }

    /** The bounding box is fixed before any word is set, so the picture has its size in any font. */
    private String picture() throws IOException {
        Figure figure = sheet.figure();
        Shape page = new Rectangle2D.Double(0, 0, figure.width(), figure.height());
        path("\\fill[" + paint(Role.BACKGROUND.ink()) + ", use as bounding box]", page);
        draw(figure);
        StringBuilder picture = new StringBuilder("\\begingroup%\n").append(words.definitions());
        for (Role role : roles) {
            picture.append(
                    String.format(Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}%%\n", name(role), sheet.rgb(role)));
        }
        return picture.append("\\begin{tikzpicture}[x=1bp, y=-1bp, line cap=round, line join=round,\n")
                .append("    every node/.style={inner sep=0, outer sep=0, font=" + font(Lettering.WORD) + "}]\n")
                .append(body)
                .append("\\end{tikzpicture}%\n\\endgroup%\n")
                .toString();
    }

    @Override
    public void fill(Shape shape, Ink ink) {
        path("\\fill[" + paint(ink) + (PathSyntax.isEvenOdd(shape) ? ", even odd rule]" : "]"), shape);
    }

    @Override
    public void line(Shape shape, Pen pen) {
        StringBuilder options = new StringBuilder(paint(pen.ink()) + ", line width=" + length(pen.width()));
        double[] pattern = pen.pattern();
        for (int index = 0; index < pattern.length; index++) {
            options.append(index == 0 ? ", dash pattern=" : " ");
            options.append(index % 2 == 0 ? "on " : "off ").append(length(pattern[index]));
        }
        path("\\draw[" + options + "]", shape);
    }

    @Override
    public void text(Mark.Text text) {
        StringJoiner options =
                new StringJoiner(", ").add(paint(text.lettering().role().ink()));
        options.add(
                switch (text.anchor()) {
                    case LEFT -> "anchor=base west";
                    case CENTRE -> "anchor=base";
                    case RIGHT -> "anchor=base east";
                });
        if (text.angle() != 0) {
            options.add("rotate=" + number(text.angle()));
        }
        if (!font(text.lettering()).equals(font(Lettering.WORD))) {
            options.add("font=" + font(text.lettering()));
        }
        double angle = Math.toRadians(text.angle());
        Point2D base = new Point2D.Double(
                text.x() + text.baselineDrop() * Math.sin(angle), text.y() + text.baselineDrop() * Math.cos(angle));
        toPoints.transform(base, base);
        String at = TikzPath.point(base.getX(), base.getY());
        body.append("  \\node[" + options + "] at " + at + " {" + words.spell(text.text()) + "};\n");
    }

    private void path(String command, Shape shape) {
        body.append("  " + command + " " + TikzPath.of(toPoints.createTransformedShape(shape)) + ";\n");
    }

    private String paint(Ink ink) {
        roles.add(ink.role());
        return name(ink.role()) + (ink.opacity() < 1 ? ", opacity=" + number(ink.opacity()) : "");
    }

    private String font(Lettering lettering) {
        String size = number(lettering.size() * sheet.scale());
        return "\\sffamily" + (lettering.bold() ? "\\bfseries" : "") + "\\fontsize{" + size + "}{" + size
                + "}\\selectfont";
    }

    private String length(double units) {
        return number(units * sheet.scale()) + "bp";
    }

    /** {@code LAYER_1} is {@code chiasmaLayer1}. */
    private static String name(Role role) {
        return Arrays.stream(role.name().split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("", "chiasma", ""));
    }
}
