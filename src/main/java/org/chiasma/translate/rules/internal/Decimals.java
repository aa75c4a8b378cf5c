package org.chiasma.translate.rules.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.doubles.DoubleLists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Numbers as Moses' tools print them, with C's {@code %g}: six significant digits and no trailing zeros. */
public final class Decimals {
    private static final int DIGITS = 6;
    private static final int LEAST_MANTISSA = 100_000;

    /** Powers of ten up to this one are exact doubles. */
    private static final int EXACT_POWER = 22;

    /** A long with this many digits is an exact double. */
    private static final int EXACT_DIGITS = 15;

    private static final DoubleList POWERS =
            DoubleLists.unmodifiable(DoubleArrayList.wrap(IntStream.rangeClosed(0, EXACT_POWER)
                    .mapToDouble(n -> Math.pow(10, n))
                    .toArray()));

    private Decimals() {}

    /** The float that would be read back if {@code value} were printed with six digits. */
    public static float rounded(double value) {
        if (value == 0) {
            return 0;
        }
        int exponent = exponent(Math.abs(value));
        double digits = scaled(value, DIGITS - 1 - exponent);
        // Scaling may have rounded to a half, which only the exact value can settle.
        if (Math.abs(digits - Math.rint(digits)) == 0.5) {
            return new BigDecimal(value)
                    .round(new MathContext(DIGITS, RoundingMode.HALF_EVEN))
                    .floatValue();
        }
        return (float) scaled(Math.rint(digits), exponent - DIGITS + 1);
    }

    public static String text(float value) {
        StringBuilder text = new StringBuilder();
        append(text, value);
        return text.toString();
    }

    /** Appends six digits, or more if those would be read as another float. */
    public static void append(StringBuilder out, float value) {
        if (value == (int) value && Math.abs(value) < 10 * LEAST_MANTISSA) {
            out.append((int) value);
            return;
        }
        double size = Math.abs(value);
        int exponent = exponent(size);
        int mantissa = (int) Math.rint(scaled(size, DIGITS - 1 - exponent));
        if ((float) scaled(mantissa, exponent - DIGITS + 1) != (float) size) {
            out.append(Float.toString(value).replace('E', 'e'));
            return;
        }
        if (mantissa == 10 * LEAST_MANTISSA) {
            mantissa = LEAST_MANTISSA;
            exponent++;
        }
        while (mantissa % 10 == 0) {
            mantissa /= 10;
        }
        appendDigits(value < 0 ? out.append('-') : out, mantissa, exponent);
    }

    /** The number that {@code text[from..to)} spells, or NaN if it is not a decimal number. */
    public static double parse(char[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        int at = negative || (from < to && text[from] == '+') ? from + 1 : from;
        long mantissa = 0;
        int significant = 0;
        int exponent = 0;
        boolean fraction = false;
        boolean anyDigit = false;
        for (; at < to; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                anyDigit = true;
                if (significant < EXACT_DIGITS) {
                    mantissa = 10 * mantissa + digit;
                    significant += mantissa == 0 ? 0 : 1;
                    exponent -= fraction ? 1 : 0;
                } else {
                    exponent += fraction ? 0 : 1;
                }
            } else if (text[at] == '.' && !fraction) {
                fraction = true;
            } else {
                break;
            }
        }
        double power = at == to ? 0 : power(text, at, to);
        if (!anyDigit || Double.isNaN(power)) {
            return Double.NaN;
        }
        double size = mantissa == 0 ? 0 : scaled((double) mantissa, exponent + (int) power);
        return negative ? -size : size;
    }

    /** The value of an ending such as {@code e-05}, or NaN. */
    private static double power(char[] text, int from, int to) {
        boolean signed = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+');
        int first = from + (signed ? 2 : 1);
        if ((text[from] != 'e' && text[from] != 'E') || first >= to || to - first > 4) {
            return Double.NaN;
        }
        int power = 0;
        for (int at = first; at < to; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return Double.NaN;
            }
            power = 10 * power + text[at] - '0';
        }
        return text[from + 1] == '-' ? -power : power;
    }

    /** Appends the digits of {@code mantissa}, the first of which stands for that power of ten. */
    private static void appendDigits(StringBuilder out, int mantissa, int exponent) {
        boolean scientific = exponent < -4 || exponent >= DIGITS;
        if (!scientific && exponent < 0) {
            out.append("0.000", 0, 1 - exponent).append(mantissa);
            return;
        }
        int point = out.length() + (scientific ? 1 : exponent + 1);
        out.append(mantissa);
        if (point < out.length()) {
            out.insert(point, '.');
        }
        if (scientific) {
            out.append(exponent < 0 ? "e-" : "e+");
            out.append(Math.abs(exponent) < 10 ? "0" : "").append(Math.abs(exponent));
        }
    }

    private static int exponent(double size) {
        return (int) Math.floor(StrictMath.log10(size));
    }

    private static double scaled(double value, int power) {
        double factor = Math.abs(power) <= EXACT_POWER
                ? POWERS.getDouble(Math.abs(power))
                : StrictMath.pow(10, Math.abs(power));
        return power < 0 ? value / factor : value * factor;
    }
}
