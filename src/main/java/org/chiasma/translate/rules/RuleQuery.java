package org.chiasma.translate.rules;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Which rules to list. A side is searched for symbols that follow one another, or for the whole side if they are in
 * quotation marks. {@code [X]} is a gap, {@code *} is any letters, small letters match capitals too, and a backslash
 * makes the rest of a word literal. What is empty does not filter.
 *
 * @param pattern one of {@link RuleBrowser#patterns}
 */
public record RuleQuery(String source, String target, String pattern, Optional<RuleShape> shape, List<Range> ranges) {
    public static final RuleQuery ALL = new RuleQuery("", "", "", Optional.empty(), List.of());

    /** The values from {@code least} to {@code most}, both included. */
    public record Range(Measure measure, float least, float most) {}

    public RuleQuery {
        ranges = List.copyOf(ranges);
    }

    /** The search that finds exactly this side. */
    public static String exactly(List<Symbol> side) {
        return side.stream().map(RuleQuery::term).collect(Collectors.joining(" ", "\"", "\""));
    }

    private static String term(Symbol symbol) {
        if (symbol instanceof Symbol.Gap) {
            return "[X]";
        }
        boolean special = !symbol.text().equals(symbol.text().toUpperCase(Locale.ROOT))
                || symbol.text().contains("*")
                || symbol.text().matches("[\\[\\\\].+");
        return (special ? "\\" : "") + symbol.text();
    }
}
