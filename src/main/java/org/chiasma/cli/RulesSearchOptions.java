package org.chiasma.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleQuery;
import org.chiasma.translate.rules.RuleShape;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick rules by their sides and scores, and order them. */
final class RulesSearchOptions {
    @Option(
            names = "--source",
            paramLabel = "WORDS",
            description =
                    "Symbols that follow one another on the source side: [X] is a gap, * any letters, and \"...\" the whole side.")
    String source = "";

    @Option(names = "--target", paramLabel = "WORDS", description = "The same for the target side.")
    String target = "";

    @Option(
            names = "--pattern",
            paramLabel = "PATTERN",
            description = "Gaps and runs of words, such as 'X1 w X2 -> X2 w X1'.")
    String pattern = "";

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            converter = RulesWords.Shapes.class,
            description = "word-pair, phrase, one-gap, straight, inverted or empty-side.")
    @Nullable
    RuleShape shape;

    @Option(
            names = "--min",
            paramLabel = "SCORE=N",
            description = "The least value of a score, given by its name or its number from 1, or of count.")
    Map<String, Float> least = new LinkedHashMap<>();

    @Option(names = "--max", paramLabel = "SCORE=N", description = "Likewise the greatest.")
    Map<String, Float> most = new LinkedHashMap<>();

    @Option(
            names = "--sort",
            order = 600,
            paramLabel = "BY",
            description = "source, target or a score; by default the order stays.")
    String sort = "";

    @Option(names = "--descending", order = 601, description = "Sorts from the highest down.")
    boolean descending;

    RuleQuery query(RuleBrowser browser, Terminal terminal) {
        if (descending && sort.isEmpty()) {
            throw terminal.wrongUsage("--descending needs --sort.");
        }
        if (!pattern.matches("(?i)|(\\s*(w|X\\d+))*\\s*(->|→|\\|\\|\\|)(\\s*(w|X\\d+))*\\s*")) {
            throw terminal.wrongUsage("--pattern takes w, X1 and X2 on each side of an arrow, such as 'X1 w -> w X1'.");
        }
        List<RuleQuery.Range> ranges = new ArrayList<>();
        least.forEach((name, value) ->
                ranges.add(new RuleQuery.Range(measure(browser, name, terminal), value, Float.POSITIVE_INFINITY)));
        most.forEach((name, value) ->
                ranges.add(new RuleQuery.Range(measure(browser, name, terminal), Float.NEGATIVE_INFINITY, value)));
        return new RuleQuery(source, target, pattern, Optional.ofNullable(shape), ranges);
    }

    int[] sorted(RuleBrowser browser, int[] rules, Terminal terminal) {
        return switch (sort) {
            case "" -> rules;
            case "source" -> browser.sortedBySource(rules, descending, Progress.silent());
            case "target" -> browser.sortedByTarget(rules, descending, Progress.silent());
            default -> RuleBrowser.sortedBy(measure(browser, sort, terminal), rules, descending);
        };
    }

    private static Measure measure(RuleBrowser browser, String name, Terminal terminal) {
        List<Measure> measures = browser.measures();
        List<String> names = measures.stream().map(Measure::name).toList();
        int index = name.matches("\\d{1,3}") ? Integer.parseInt(name) - 1 : names.indexOf(name);
        if (index < 0 || index >= measures.size()) {
            throw terminal.wrongUsage(
                    "The table has no score " + Wording.quote(name) + "; it has " + Wording.list(names) + ".");
        }
        return measures.get(index);
    }
}
