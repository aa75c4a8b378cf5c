package org.chiasma.metrics;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The tokenisation rules of NIST's mteval scripts, which put spaces into a sentence. Each rule is one pass from left to
 * right in which matches do not overlap; scores depend on that, as in "a.,b".
 */
final class MtevalRules {
    private static final String ALWAYS_SPLIT = "!\"#$%&()*+/:;<=>?@[\\]^_`{|}~";

    /**
     * The first and last code points of what sacreBLEU counts as Chinese. It takes in U+2001 to U+2A6D, general
     * punctuation and symbols, where it means the ideographs above U+FFFF; equal scores need the same.
     */
    private static final int[][] CHINESE_RANGES = {
        {0x2001, 0x2A6D}, {0x2E80, 0x2FDF}, {0x2FF0, 0x303F}, {0x3100, 0x312F}, {0x31A0, 0x31EF}, {0x3200, 0x4DB5},
        {0x4E00, 0x9FBB}, {0xF900, 0xFA2D}, {0xFA30, 0xFA6A}, {0xFA70, 0xFAD9}, {0xFE10, 0xFE1F}, {0xFE30, 0xFE4F},
        {0xFF00, 0xFFEF}
    };

    private MtevalRules() {}

    static String version13a(String sentence) {
        String plain = Spaces.stripTrailing(sentence)
                .replace("<skipped>", "")
                .replace("-\n", "")
                .replace("&quot;", "\"")
                .replace("&amp;", "&")
                .replace("&lt;", "<")
                .replace("&gt;", ">");
        return splitAscii(" " + plain + " ");
    }

    static String international(String sentence) {
        String text = Spaces.stripTrailing(sentence);
        text = spacePairs(text, c -> !isNumber(c), MtevalRules::isPunctuation, "", " ");
        text = spacePairs(text, MtevalRules::isPunctuation, c -> !isNumber(c), " ", "");
        return surround(text, MtevalRules::isSymbol);
    }

    static String chinese(String sentence) {
        return splitAscii(surround(Spaces.stripLeading(Spaces.stripTrailing(sentence)), MtevalRules::isChinese));
    }

    private static String splitAscii(String sentence) {
        String text = surround(sentence, c -> (c < 'a' || c > 'z') && ALWAYS_SPLIT.indexOf(c) >= 0);
        text = spacePairs(text, c -> !isDigit(c), MtevalRules::isStopOrComma, "", " ");
        text = spacePairs(text, MtevalRules::isStopOrComma, c -> !isDigit(c), " ", "");
        return spacePairs(text, MtevalRules::isDigit, c -> c == '-', "", " ");
    }

    private static String surround(String text, IntPredicate alone) {
        StringBuilder spaced = new StringBuilder(text.length() + 16);
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (alone.test(c)) {
                spaced.append(' ').appendCodePoint(c).append(' ');
            } else {
                spaced.appendCodePoint(c);
            }
        }
        return spaced.toString();
    }

    /** Puts a space between two neighbours that pass the tests, and {@code before} and {@code after} around them. */
    private static String spacePairs(
            String text, IntPredicate first, IntPredicate second, String before, String after) {
        StringBuilder spaced = new StringBuilder(text.length() + 16);
        int copied = 0;
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            int middle = at + Character.charCount(c);
            if (middle < text.length() && first.test(c) && second.test(text.codePointAt(middle))) {
                int end = text.offsetByCodePoints(middle, 1);
                spaced.append(text, copied, at).append(before).appendCodePoint(c);
                spaced.append(' ').append(text, middle, end).append(after);
                copied = end;
            }
            at = Math.max(middle, copied);
        }
        return copied == 0 ? text : spaced.append(text, copied, text.length()).toString();
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isStopOrComma(int c) {
        return c == '.' || c == ',';
    }

    private static boolean isChinese(int c) {
        return c >= CHINESE_RANGES[0][0] && Arrays.stream(CHINESE_RANGES).anyMatch(r -> c >= r[0] && c <= r[1]);
    }

    // The categories are ICU's, so that a score does not depend on the Unicode version of the Java that runs.

    private static boolean isNumber(int c) {
        return switch (UCharacter.getType(c)) {
            case UCharacterCategory.DECIMAL_DIGIT_NUMBER,
                    UCharacterCategory.LETTER_NUMBER,
                    UCharacterCategory.OTHER_NUMBER -> true;
            default -> false;
        };
    }

    private static boolean isPunctuation(int c) {
        return switch (UCharacter.getType(c)) {
            case UCharacterCategory.CONNECTOR_PUNCTUATION,
                    UCharacterCategory.DASH_PUNCTUATION,
                    UCharacterCategory.START_PUNCTUATION,
                    UCharacterCategory.END_PUNCTUATION,
                    UCharacterCategory.INITIAL_PUNCTUATION,
                    UCharacterCategory.FINAL_PUNCTUATION,
                    UCharacterCategory.OTHER_PUNCTUATION -> true;
            default -> false;
        };
    }

    private static boolean isSymbol(int c) {
        return switch (UCharacter.getType(c)) {
            case UCharacterCategory.MATH_SYMBOL,
                    UCharacterCategory.CURRENCY_SYMBOL,
                    UCharacterCategory.MODIFIER_SYMBOL,
                    UCharacterCategory.OTHER_SYMBOL -> true;
            default -> false;
        };
    }
}
