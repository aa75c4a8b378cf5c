package org.chiasma.figure.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** How each vector format spells an outline. Quadratic curves, which PDF and TikZ lack, become cubic there. */
enum PathSyntax {
    SVG("M# #", "L# #", "Q# # # #", "C# # # # # #", "Z", ""),
    PDF("# # m", "# # l", "", "# # # # # # c", "h", "\n"),
    TIKZ("(#,#)", "-- (#,#)", "", ".. controls (#,#) and (#,#) .. (#,#)", "-- cycle", " ");

    private final String move;
    private final String line;
    private final String quadratic;
    private final String cubic;
    private final String close;
    private final String separator;

    /** In the patterns, {@code #} stands for the next coordinate. */
    PathSyntax(String move, String line, String quadratic, String cubic, String close, String separator) {
        this.move = move;
        this.line = line;
        this.quadratic = quadratic;
        this.cubic = cubic;
        this.close = close;
        this.separator = separator;
    }

    /** A number to a hundredth of a unit, which is finer than any printer. */
    static String number(double value) {
        return number(value, 2);
    }

    /** A number without trailing zeros or an exponent, whatever the locale. */
    static String number(double value, int decimals) {
        long digits = Math.round(value * Math.pow(10, decimals));
        return BigDecimal.valueOf(digits, decimals).stripTrailingZeros().toPlainString();
    }

    static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(PathSyntax::number).collect(Collectors.joining(" "));
    }

    static boolean isEvenOdd(Shape shape) {
        return shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    }

    String spell(Shape shape) {
        StringJoiner path = new StringJoiner(separator);
        double[] points = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(points);
            path.add(
                    switch (kind) {
                        case PathIterator.SEG_MOVETO -> filled(move, points);
                        case PathIterator.SEG_LINETO -> filled(line, points);
                        case PathIterator.SEG_QUADTO ->
                            quadratic.isEmpty() ? filled(cubic, raised(x, y, points)) : filled(quadratic, points);
                        case PathIterator.SEG_CUBICTO -> filled(cubic, points);
                        default -> close;
                    });
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = points[end];
            y = points[end + 1];
        }
        return path.toString();
    }

    /** The cubic curve that equals a quadratic one from {@code (x, y)}. */
    private static double[] raised(double x, double y, double[] curve) {
        return new double[] {
            (x + 2 * curve[0]) / 3,
            (y + 2 * curve[1]) / 3,
            (curve[2] + 2 * curve[0]) / 3,
            (curve[3] + 2 * curve[1]) / 3,
            curve[2],
            curve[3]
        };
    }

    private static String filled(String pattern, double[] coordinates) {
        StringBuilder text = new StringBuilder();
        int next = 0;
        for (int index = 0; index < pattern.length(); index++) {
            if (pattern.charAt(index) == '#') {
                text.append(number(coordinates[next++]));
            } else {
                text.append(pattern.charAt(index));
            }
        }
        return text.toString();
    }
}
