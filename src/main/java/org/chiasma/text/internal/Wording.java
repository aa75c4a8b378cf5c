package org.chiasma.text.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Phrases for diagnostics and names. */
public final class Wording {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_LIST = 12;

    private Wording() {}

    /** "1 line" or "1,200 lines", in any locale. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The name, or the first of "name 2", "name 3" and so on that {@code free} accepts. */
    public static String numbered(String name, Predicate<String> free) {
        String numbered = name;
        for (int number = 2; !free.test(numbered); number++) {
            numbered = name + " " + number;
        }
        return numbered;
    }

    /** The first few of some names from a file. */
    public static String list(List<String> names) {
        String first = names.stream().limit(LONGEST_LIST).map(Wording::quote).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? first + " and more" : first;
    }

    /** Text from a file in quotation marks: shortened, and without characters that would act on a terminal. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...\"" : "\"");
    }
}
