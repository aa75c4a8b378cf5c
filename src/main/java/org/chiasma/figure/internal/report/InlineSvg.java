package org.chiasma.figure.internal.report;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Ink;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;

/** A figure as SVG within HTML. Unlike an exported file it has live text, and colours that follow the page's theme. */
final class InlineSvg {
    /** By the kinds of {@link PathIterator}'s segments: each one's letter, and how many numbers follow it. */
    private static final String LETTERS = "MLQCZ";

    private static final List<Integer> ARITIES = List.of(2, 2, 4, 6, 0);

    private InlineSvg() {}

    /** {@code overlay} is markup to lay over the figure, in its coordinates. */
    static String of(Figure figure, String label, String overlay) {
        StringBuilder svg =
                new StringBuilder("<svg viewBox=\"0 0 " + numbers(figure.width(), figure.height()) + "\" width=\""
                        + numbers(figure.width()) + "\" role=\"group\" aria-label=\"" + Html.escaped(label) + "\">");
        for (Mark mark : figure.marks()) {
            if (mark instanceof Mark.Fill fill) {
                svg.append(path(fill.shape(), paint("fill", fill.ink())));
            } else if (mark instanceof Mark.Line line) {
                Pen pen = line.pen();
                String dashes = pen.dash() == Pen.Dash.SOLID ? "" : ";stroke-dasharray:" + numbers(pen.pattern());
                svg.append(path(
                        line.shape(),
                        "fill:none;" + paint("stroke", pen.ink()) + ";stroke-width:" + numbers(pen.width()) + dashes));
            } else {
                svg.append(text((Mark.Text) mark));
            }
        }
        return svg.append(overlay).append("</svg>").toString();
    }

    /** The attributes of a {@code rect} that covers an area and a margin around it. */
    static String bounds(Rectangle2D area, double margin) {
        return "x=\"" + numbers(area.getX() - margin) + "\" y=\"" + numbers(area.getY() - margin) + "\" width=\""
                + numbers(area.getWidth() + 2 * margin) + "\" height=\"" + numbers(area.getHeight() + 2 * margin)
                + "\"";
    }

    private static String text(Mark.Text text) {
        Lettering lettering = text.lettering();
        String anchor = switch (text.anchor()) {
            case LEFT -> "start";
            case CENTRE -> "middle";
            case RIGHT -> "end";
        };
        return "<text transform=\"translate(" + numbers(text.x(), text.y()) + ")"
                + (text.angle() == 0 ? "" : " rotate(" + numbers(-text.angle()) + ")")
                + "\" y=\"" + numbers(text.baselineDrop()) + "\" text-anchor=\"" + anchor + "\" font-size=\""
                + numbers(lettering.size()) + "\" style=\""
                + paint("fill", lettering.role().ink())
                + (lettering.bold() ? ";font-weight:bold" : "") + "\">" + Html.escaped(text.text()) + "</text>";
    }

    private static String path(Shape shape, String style) {
        StringBuilder steps = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(points);
            steps.append(LETTERS.charAt(kind)).append(numbers(Arrays.copyOf(points, ARITIES.get(kind))));
        }
        return "<path style=\"" + style + "\" d=\"" + steps + "\"/>";
    }

    private static String paint(String property, Ink ink) {
        return property + ":var(" + Html.variable(ink.role()) + ")"
                + (ink.opacity() < 1 ? ";opacity:" + Math.rint(100 * ink.opacity()) / 100 : "");
    }

    /** To a tenth of a pixel. */
    private static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.toString(Math.rint(10 * value) / 10))
                .collect(Collectors.joining(" "));
    }
}
