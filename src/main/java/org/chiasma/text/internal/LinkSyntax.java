package org.chiasma.text.internal;

import org.jspecify.annotations.Nullable;

/** Links as Pharaoh lines spell them: sure {@code 1-2} and {@code 1-2-S}; possible {@code 1p2}, {@code 1?2}, {@code 1-2-P}. */
public final class LinkSyntax {
    /** The line of a pair that is missing, as opposed to one without links. */
    public static final String MISSING = "#";

    /** Receives links with their positions as written. */
    @FunctionalInterface
    public interface Sink {
        void link(int first, int second, boolean sure);
    }

    /** Longer numbers are read as this, which is above any position. */
    private static final int HUGE = 100_000_000;

    private final String line;
    private int at;

    private LinkSyntax(String line) {
        this.line = line;
    }

    /** Whether {@code text} is one or more links and nothing else. */
    public static boolean isLinks(String text) {
        return !text.isBlank() && scan(text, (first, second, sure) -> {}) == null;
    }

    /** Hands the links of {@code line} to {@code sink}; returns the first word that is no link, or null. */
    public static @Nullable String scan(String line, Sink sink) {
        LinkSyntax scanner = new LinkSyntax(line);
        while (scanner.skipSpaces()) {
            int start = scanner.at;
            if (!scanner.link(sink)) {
                while (!scanner.atWordEnd()) {
                    scanner.at++;
                }
                return line.substring(start, scanner.at);
            }
        }
        return null;
    }

    private boolean link(Sink sink) {
        int first = number();
        if (first < 0 || atWordEnd()) {
            return false;
        }
        char mark = line.charAt(at++);
        boolean sure = mark == '-';
        int second = number();
        if (second < 0 || !(sure || mark == 'p' || mark == '?' || mark == 'P')) {
            return false;
        }
        if (!atWordEnd()) {
            sure = line.regionMatches(true, at, "-S", 0, 2);
            if (mark != '-' || !(sure || line.regionMatches(true, at, "-P", 0, 2))) {
                return false;
            }
            at += 2;
            if (!atWordEnd()) {
                return false;
            }
        }
        sink.link(first, second, sure);
        return true;
    }

    /** The number here, or -1. */
    private int number() {
        int start = at;
        int value = 0;
        while (at < line.length() && line.charAt(at) >= '0' && line.charAt(at) <= '9') {
            value = Math.min(HUGE, 10 * value + line.charAt(at) - '0');
            at++;
        }
        return at == start ? -1 : value;
    }

    private boolean skipSpaces() {
        while (at < line.length() && atWordEnd()) {
            at++;
        }
        return at < line.length();
    }

    private boolean atWordEnd() {
        if (at == line.length()) {
            return true;
        }
        char c = line.charAt(at);
        return c <= ' ' || (c >= 0x80 && Character.isSpaceChar(c));
    }
}
