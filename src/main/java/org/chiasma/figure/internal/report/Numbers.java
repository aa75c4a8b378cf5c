package org.chiasma.figure.internal.report;

import java.util.Locale;

/** Numbers as the pages show them, in any locale. One that is not finite is a dash. */
public final class Numbers {
    private Numbers() {}

    public static String fixed(double value, int decimals) {
        return spelled("%,." + decimals + "f", value);
    }

    /** With a sign, unless it is 0. */
    public static String signed(double value, int decimals) {
        return value == 0 ? fixed(0, decimals) : spelled("%+,." + decimals + "f", value);
    }

    private static String spelled(String format, double value) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, format, value).replace('-', '−')
                : "–";
    }
}
