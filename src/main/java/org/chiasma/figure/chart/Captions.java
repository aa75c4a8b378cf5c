package org.chiasma.figure.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The wording of tooltips and of the numbers beside bars. */
final class Captions {
    private static final MathContext DIGITS = new MathContext(4);

    private Captions() {}

    /** Those of the names that are not empty, on a line of their own. */
    static String heading(String... names) {
        String line = Arrays.stream(names).filter(name -> !name.isEmpty()).collect(Collectors.joining(" · "));
        return line.isEmpty() ? "" : line + "\n";
    }

    static String place(String xLabel, double x, String yLabel, double y) {
        return named(xLabel, brief(x)) + "\n" + named(yLabel, brief(y));
    }

    static String named(String label, String value) {
        return label.isEmpty() ? value : label + ": " + value;
    }

    /** A note on a line of its own, if there is one. */
    static String remark(String note) {
        return note.isEmpty() ? "" : "\n" + note;
    }

    static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value).replace('-', '−');
    }

    /** Four significant digits, or all that come before the point. */
    static String brief(double value) {
        return Math.abs(value) >= 1000
                ? fixed(value, 0)
                : BigDecimal.valueOf(value)
                        .round(DIGITS)
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('-', '−');
    }
}
