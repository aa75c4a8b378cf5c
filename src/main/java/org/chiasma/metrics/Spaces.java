package org.chiasma.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** White space as Python defines it, since the reference scorers split there: U+00A0 and U+3000 are spaces. */
final class Spaces {
    private Spaces() {}

    static boolean isSpace(int c) {
        if (c < 0x80) {
            return c <= ' ' && (c >= 0x1C || (c >= '\t' && c <= '\r'));
        }
        return c == 0x85 || Character.isSpaceChar(c);
    }

    static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || isSpace(text.charAt(at))) {
                if (at > start) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    /** The code points that are not spaces. */
    static int[] otherCharacters(String text) {
        int[] characters = new int[text.length()];
        int count = 0;
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (!isSpace(c)) {
                characters[count++] = c;
            }
        }
        return Arrays.copyOf(characters, count);
    }

    static String stripLeading(String text) {
        int start = 0;
        while (start < text.length() && isSpace(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    static String stripTrailing(String text) {
        int end = text.length();
        while (end > 0 && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }
}
